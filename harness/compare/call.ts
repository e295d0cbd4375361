/** Results, boiled down to their line in a history. */

import { sha256 } from "../../support/files.ts";
import { gradeOf } from "../formats/comparison.ts";
import {
  type Call,
  type CheckRow,
  HISTORY_DIGITS,
  HISTORY_FORMAT,
  type Letter,
} from "../formats/history.ts";
import type { CheckResult, Results, RunResult } from "../formats/results.ts";
import { noiseOf } from "./noise.ts";
import { marginOf, type Observation, observationsOf } from "./observations.ts";

function letterOf(judged: Parameters<typeof gradeOf>[0]): Letter {
  return gradeOf(judged)[0] as Letter;
}

/** The margin as a share of the room that there is. Where a bound leaves none, as 0 does, Infinity. */
function roomOf(one: Observation): number {
  const [low, high] = one.limits, bothSides = high - low < Infinity;
  const room = bothSides ? (high - low) / 2 : Math.abs(high < Infinity ? high : low);
  const share = marginOf(one) / room;
  return Number.isFinite(share) ? share : one.holds ? Infinity : -Infinity;
}

/** Round-off must not decide between two comparisons, so a later one has to be clearly nearer. */
function closestOf(all: Observation[]): Observation {
  const failing = all.filter(({ holds }) => !holds);
  const settled = (one: Observation): number => {
    const isNoise = one.holds && Math.abs(one.value) <= noiseOf(one);
    return roomOf(isNoise && !one.derived ? { ...one, value: 0 } : one);
  };
  return (failing.length > 0 ? failing : all).reduce((a, b) =>
    settled(b) < settled(a) - 1e-9 ? b : a
  );
}

function rounded(value: number, digits = HISTORY_DIGITS): number {
  return Number(value.toPrecision(digits));
}

function rowOf(check: CheckResult, runs: RunResult[]): CheckRow {
  const { name, kind } = check, all = observationsOf({ ...check, instead: undefined }, runs);
  if (all.length === 0) return [name, letterOf(check)];
  const keys = kind === "regression" ? [] : all.map(({ key }) => key).sort();
  const mark = sha256(JSON.stringify([kind, keys])).slice(0, 4);
  const closest = closestOf(all), { value, limits } = closest;
  if (Number.isNaN(value)) return [name, letterOf(check), mark];
  const [low = null, high = low] = limits.filter(Number.isFinite).map((end) => rounded(end));
  const bound: CheckRow[4] = low === high ? low : [low!, high!];
  const noise = noiseOf(closest);
  const row: CheckRow = [name, letterOf(check), mark, rounded(value), bound];
  if (noise > Math.abs(value) / 10 ** HISTORY_DIGITS) row.push(rounded(noise, 1));
  return row;
}

export function callOf({ provenance, experiments }: Results): Call {
  const { started, commit, dirty, profile, backend, shard } = provenance;
  return {
    ...{ format: HISTORY_FORMAT, started, commit, dirty, profile, backend },
    shard: shard && `${shard.index}/${shard.count}`,
    experiments: experiments.map((one) => [
      one.id,
      letterOf(one),
      one.controls.map(letterOf).join(""),
      one.checks.map((check) => rowOf(check, one.runs)),
    ]),
  };
}
