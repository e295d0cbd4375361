/** Counting verdicts, and carrying them over to a paper's ledger. */

import type { Paper } from "../harness/formats/paper.ts";
import {
  type CheckResult,
  type ExperimentResult,
  type Profile,
  type Status,
  worstStatus,
} from "../harness/formats/results.ts";
import { isBad, type Shown, shown } from "./verdicts.ts";

export const WORST_FIRST: readonly Status[] = ["error", "fail", "differs", "pass"];

/** A status, or why a ledger's item has none. */
export type Standing = Shown | "partly run" | "not run" | "not covered";

export function worstFirst<T extends { status: Status }>(list: readonly T[]): T[] {
  return list.toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
}

export function failuresFirst<T extends { status: Status }>(list: readonly T[]): T[] {
  return [...worstFirst(list.filter(isBad)), ...list.filter((one) => !isBad(one))];
}

export function countOf(list: readonly { status: Standing }[], status: Standing): number {
  return list.filter((one) => shown(one) === status).length;
}

/** A comparison with a fixture is no claim about the scheme. */
export function claimsOf(experiments: readonly ExperimentResult[]): CheckResult[] {
  return experiments.flatMap(({ checks }) => checks).filter(({ kind }) => kind !== "regression");
}

/** "Tables 7.1 to 7.3 and Figure 2" names table 7.1, table 7.2, table 7.3 and figure 2. */
export function placesIn(text = ""): string[] {
  const places: string[] = [];
  let kind = "", through = false;
  for (const [token] of text.toLowerCase().matchAll(/(?:[a-z]\.)?\d+(?:\.\d+)*|[a-z]+|[–-]/g)) {
    if (/\d/.test(token)) {
      const [, stem, last] = /^(.*?)(\d+)$/.exec(`${kind} ${token}`)!, before = places.at(-1);
      const first = through && before?.startsWith(stem) ? Number(before.slice(stem.length)) : NaN;
      for (let n = first + 1; n < Math.min(Number(last), first + 100); n++) places.push(stem + n);
      places.push(stem + last);
    } else if (token.length > 2 && token !== "and") kind = token.slice(0, 3);
    through = ["to", "-", "–"].includes(token);
  }
  return places;
}

function isBeyond(at = ""): boolean {
  return at.startsWith("Beyond ");
}

type Item = Paper["ledger"][number];
type Find = (id: string) => ExperimentResult | undefined;

/**
 * An experiment may serve several items, and a claim that differs at Table 2 is no mark against
 * Theorem 1: it counts for every item but where it plainly belongs to another.
 */
function claimsFor(item: Item, paper: Paper, experiment: ExperimentResult): CheckResult[] {
  const concerns = (one: Item, { at = experiment.source?.at }: CheckResult): boolean =>
    isBeyond(one.at)
      ? isBeyond(at)
      : placesIn(at).some((place) => placesIn(one.at).includes(place));
  const served = paper.ledger.filter(({ experiments }) => experiments.includes(experiment.id));
  const all = claimsOf([experiment]);
  const own = all.filter((check) =>
    concerns(item, check) || !served.some((other) => concerns(other, check))
  );
  return own.length > 0 ? own : all;
}

/** What one experiment says of one item. A failure counts for all. */
export function statusFor(item: Item, paper: Paper, experiment: ExperimentResult): Status {
  if (experiment.status !== "differs") return experiment.status;
  return worstStatus(claimsFor(item, paper, experiment).map(({ status }) => status));
}

/** An item passes only if all of its experiments were run, in the profile that decides it. */
export function standingOf(item: Item, paper: Paper, find: Find, profile: Profile): Standing {
  if (item.experiments.length === 0) return "not covered";
  const run = item.experiments.flatMap((id) => find(id) ?? []);
  if (run.length === 0) return "not run";
  const status = worstStatus(run.map((experiment) => statusFor(item, paper, experiment)));
  const whole = run.length === item.experiments.length && (item.profile ?? profile) === profile;
  return status === "pass" && !whole ? "partly run" : status;
}

/** The gravest first. A difference of no stated kind might be any, so only a disagreement hides it. */
const GRAVEST = ["disagrees", undefined, "unresolved", "misprint"] as const;

export interface JudgedItem {
  item: Item;
  status: Standing;
  difference?: CheckResult["difference"];
  /** It is our addition, and no evidence of the paper's. */
  beyond: boolean;
}

/** Each item once, however many checks bear on it. */
export function judgeLedger(paper: Paper, find: Find, profile: Profile): JudgedItem[] {
  return paper.ledger.map((item) => {
    const status = standingOf(item, paper, find, profile), beyond = isBeyond(item.at);
    if (status !== "differs") return { item, status, beyond };
    const kinds = item.experiments.flatMap((id) => find(id) ?? [])
      .flatMap((experiment) => claimsFor(item, paper, experiment))
      .filter((check) => check.status === "differs").map(({ difference }) => difference);
    return { item, status, beyond, difference: GRAVEST.find((kind) => kinds.includes(kind)) };
  });
}
