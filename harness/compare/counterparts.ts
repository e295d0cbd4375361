/**
 * Which experiment, check or control has become which. A check with no name of its own is called
 * `bound 2` by its place, so names alone would pair strangers once one is added or moved.
 */

import { bySigns, type Pairing, pairUp } from "../../support/pairs.ts";
import type { CheckResult, ControlResult, ExperimentResult } from "../formats/results.ts";
import { type Observation, observationsOf } from "./observations.ts";

function digestsOf({ runs }: ExperimentResult): string {
  return runs.map(({ digest }) => digest ?? "").join("");
}

/** By id; and one that was renamed, by its file, its text or its solutions. */
export function pairExperiments(
  before: readonly ExperimentResult[],
  after: readonly ExperimentResult[],
): Pairing<ExperimentResult> {
  const digests = new Map([...before, ...after].map((one) => [one, digestsOf(one)]));
  return pairUp(before, after, (a, b) =>
    // The cases of a suite share a file, and may share their solutions.
    a.suite || b.suite ? bySigns(a.id === b.id, 0, 0, 0) : bySigns(
      a.id === b.id,
      a.file === b.file,
      a.text && a.text === b.text,
      digests.get(a) && digests.get(a) === digests.get(b),
    ));
}

export interface Observed extends CheckResult {
  observations: Observation[];
  /** Its entry in the experiment file. */
  wording?: string;
}

/** The item of a YAML list that begins at a line. */
function itemAt(lines: string[], line: number): string | undefined {
  const indent = (text: string): number => text.search(/\S|$/), first = lines[line - 1];
  if (!first?.trimStart().startsWith("- ")) return undefined;
  const rest = lines.slice(line), end = rest.findIndex((text) => indent(text) <= indent(first));
  return [first, ...end < 0 ? rest : rest.slice(0, end)].map((text) => text.trim()).join("\n");
}

function observed({ checks, runs, text }: ExperimentResult): Observed[] {
  const lines = text.split("\n");
  return checks.map((check) => ({
    ...check,
    observations: observationsOf(check, runs),
    wording: itemAt(lines, check.line),
  }));
}

export function hasOwnName({ name, kind }: Pick<CheckResult, "name" | "kind">): boolean {
  return name.replace(/ \d+$/, "") !== kind;
}

export function pairChecks(before: ExperimentResult, after: ExperimentResult): Pairing<Observed> {
  const labels = ({ runs }: ExperimentResult): Set<string> => new Set(runs.map((run) => run.label));
  const sameRuns = labels(before).isSubsetOf(labels(after));
  return pairUp(observed(before), observed(after), (a, b) => {
    if (a.kind !== b.kind) return 0;
    const overlap = (of: (one: Observation) => string): number => {
      const [x, y] = [a, b].map(({ observations }) => new Set(observations.map(of)));
      return x.intersection(y).size / x.union(y).size || 0;
    };
    const [keys, subjects] = [overlap(({ key }) => key), overlap(({ subject }) => subject)];
    const sameName = a.name === b.name, sameClaim = a.claim && a.claim === b.claim;
    const sameWording = a.wording && a.wording === b.wording;
    const sure = bySigns(sameName && before.text === after.text, sameWording);
    const named = sameName && hasOwnName(a);
    // A run that breaks down leaves no findings, and a new sweep gives the runs other labels.
    const blind = [a, b].some(({ observations }) => observations.length === 0);
    const likely = named || sameClaim || keys > 0 || (subjects > 0 && !sameRuns) ||
      (blind && sameName);
    if (!sure && !likely) return 0;
    const bounds = overlap(({ key, required }) => key + required);
    return 1 + 32 * sure + 16 * Number(named) + 8 * keys + 4 * Number(Boolean(sameClaim)) +
      2 * bounds + subjects + Number(sameName) / 2;
  });
}

export function pairControls(
  before: ExperimentResult,
  after: ExperimentResult,
): Pairing<ControlResult> {
  return pairUp(before.controls, after.controls, (a, b) => {
    const sameSet = JSON.stringify(a.set) === JSON.stringify(b.set), sameName = a.name === b.name;
    return sameSet || sameName ? bySigns(sameSet, a.fails === b.fails, sameName) : 0;
  });
}
