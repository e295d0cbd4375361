/** What changed between two results: verdicts, checks, orders, errors, margins, bits and times. */

import { count } from "../support/words.ts";
import { pairChecks, pairExperiments } from "./compare/counterparts.ts";
import { checkMoves, errorMoves } from "./compare/moves.ts";
import {
  areLikeMachines,
  hasOtherBits,
  pairRuns,
  relabelled,
  type RunPair,
  runsOfControls,
  timesOf,
} from "./compare/runs.ts";
import { verdictChanges, whole } from "./compare/verdicts.ts";
import { type Comparison, fallOf, type Move, type VerdictChange } from "./formats/comparison.ts";
import type { ExperimentResult, Results } from "./formats/results.ts";
import { readResults } from "./results/merge.ts";

type Pair = [before: ExperimentResult, after: ExperimentResult];
type Lists = Omit<Comparison, "exitCode" | "provenance" | "notes" | "compared">;

/** What one experiment adds to each list, and what of it was compared. */
interface Share extends Partial<Lists> {
  checks: number;
  runs: RunPair[];
}

function shareOf([older, after]: Pair, sameProfile: boolean, timed: boolean): Share {
  const own = pairRuns(older.runs, after.runs), before = relabelled(older, own);
  const checks = pairChecks(before, after), experiment = after.id;
  const verdicts = { ...verdictChanges(before, after, checks), checks: checks.pairs.length };
  if (!sameProfile) return { ...verdicts, runs: [] };
  const runs = [...own, ...runsOfControls(before, after)];
  const moves = checks.pairs.map(([a, b]) => checkMoves(experiment, a, b));
  const orders = moves.flatMap((one) => one.orders), margins = moves.flatMap((one) => one.margins);
  const errors = own.flatMap(([a, b]) => errorMoves(experiment, a, b));
  const changed = runs.filter(hasOtherBits).map(([, { label }]) => label);
  const moved = orders.length + errors.length + margins.length > 0;
  return {
    ...{ ...verdicts, runs, orders, margins, errors },
    weakened: moves.flatMap((one) => one.weakened),
    bits: changed.length > 0 ? [{ experiment, runs: changed, of: runs.length, moved }] : [],
    times: timed ? timesOf(experiment, runs) : [],
  };
}

/** Whether an experiment fell to another shard of the call, and so cannot be in these results. */
function isElsewhere({ provenance: { shard } }: Results, { id }: ExperimentResult): boolean {
  return shard?.experiments.includes(id) ?? false;
}

function hasOtherInputs(pair: Pair): boolean {
  // By content, since the two calls may have run in different folders.
  const [before, after] = pair.map(({ inputs }) => Object.values(inputs).sort().join());
  return before !== after;
}

function notesOn(before: Results, after: Results, pairs: Pair[], runs: RunPair[]): string[] {
  const [a, b] = [before.provenance, after.provenance];
  const shards = [a, b].map(({ shard }, i) =>
    shard && shard.count > 1 &&
    `The ${["old", "new"][i]} results are shard ${shard.index}/${shard.count}. The other shards' ` +
      "experiments are not compared; merge the shards with report first."
  );
  const edited = pairs.filter(hasOtherInputs).map(([, { id }]) => id);
  const coarse = runs.filter(([then, now]) => then.precision !== now.precision).length;
  return [
    a.profile !== b.profile &&
    `The profiles differ (${a.profile}, then ${b.profile}), so only verdicts are compared. A check ` +
      "that belongs to one profile counts as gone or added.",
    ...shards,
    coarse > 0 &&
    `The precision differs in ${
      count(coarse, "run")
    }; there, round-off is that of single precision.`,
    a.profile === b.profile && edited.length > 0 &&
    `The file, data or fixture changed for ${count(edited.length, "experiment")}: ` +
      `${edited.slice(0, 5).join(", ")}${edited.length > 5 ? " and others" : ""}.`,
    !areLikeMachines(a, b) && "The machines are not known to be alike, so times are not compared.",
  ].filter((note) => typeof note === "string");
}

/** The worst verdict first, and of those the one that fell furthest. */
function byGravity(a: VerdictChange, b: VerdictChange): number {
  return fallOf(a.after ?? "pass", b.after ?? "pass") ||
    fallOf(b.before ?? "pass", a.before ?? "pass");
}

/** Losses, the largest first; then gains, likewise. */
function byLoss(a: Move, b: Move): number {
  return Number(b.loss > 0) - Number(a.loss > 0) || Math.abs(b.loss) - Math.abs(a.loss) || 0;
}

/** Each is results, or the folder or file that holds them. Throws InputError if one holds none. */
export function compare(older: Results | string, newer: Results | string): Comparison {
  const [before, after] = [older, newer].map((one) =>
    typeof one === "string" ? readResults(one) : one
  );
  const [a, b] = [before.provenance, after.provenance];
  const { pairs, ...alone } = pairExperiments(before.experiments, after.experiments);
  const shares = pairs.map((pair) => shareOf(pair, a.profile === b.profile, areLikeMachines(a, b)));
  const all = <Key extends keyof Lists>(key: Key): Lists[Key] =>
    shares.flatMap((share): unknown[] => share[key] ?? []) as Lists[Key];
  const runs = shares.flatMap((share) => share.runs), worse = all("worse").sort(byGravity);
  const gone = alone.gone.filter((one) => !isElsewhere(after, one))
    .map((one) => whole(one, "before")).concat(all("gone"));
  const added = alone.added.filter((one) => !isElsewhere(before, one))
    .map((one) => whole(one, "after")).concat(all("added"));
  return {
    exitCode: worse.length + gone.length > 0 ? 1 : 0,
    provenance: [a, b],
    notes: notesOn(before, after, pairs, runs),
    compared: {
      experiments: pairs.length,
      checks: shares.reduce((sum, { checks }) => sum + checks, 0),
      runs: runs.length,
    },
    worse,
    gone,
    added: added.sort(byGravity),
    better: all("better").sort(byGravity),
    weakened: all("weakened"),
    renamed: all("renamed"),
    orders: all("orders").sort(byLoss),
    errors: all("errors").sort(byLoss),
    margins: all("margins").sort(byLoss),
    bits: all("bits").sort((x, y) => +y.moved - +x.moved || y.runs.length - x.runs.length),
    times: all("times").sort((x, y) => y.after / y.before - x.after / x.before),
  };
}
