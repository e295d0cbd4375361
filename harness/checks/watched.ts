/** What a verdict has watched, and what it has passed over in the output of an outside program. */

import type { MeasuredRun } from "../common/measurement.ts";
import type { Verdict } from "./check.ts";

function listed(lists: readonly (readonly string[] | undefined)[]): string {
  const names = [...new Set(lists.flatMap((list) => list ?? []))];
  return names.length > 12 ? `${names.slice(0, 11).join(", ")}, ...` : names.join(", ");
}

/** The verdict, with the variables that it rests on and those that it could not see. */
export function naming(verdict: Verdict, runs: readonly MeasuredRun[], watched: string[]): Verdict {
  const notes = {
    watched: listed([watched]),
    "the output has no": listed(runs.map(({ outside }) => outside?.lacking)),
    "passed over": listed(runs.map(({ outside }) => outside?.passedOver)),
  };
  const said = Object.entries(notes).flatMap(([words, names]) => names ? `${words} ${names}` : []);
  return { ...verdict, message: [verdict.message, ...said].join("; ") };
}

/**
 * For a claim on the whole state. It cannot pass where a discharge is lacking, and a column that was
 * passed over moves: that may be the discharge under another name.
 */
export function onWholeState(verdict: Verdict, runs: readonly MeasuredRun[]): Verdict {
  const blind = runs.find(({ outside }) => outside?.lacking.length && outside.stirring.length);
  const watched = runs.flatMap(({ solution }) => solution.state.filter((name) => name !== "b"));
  if (!blind || !verdict.holds) return naming(verdict, runs, watched);
  const { lacking, stirring } = blind.outside!;
  const message = `the output has no ${listed([lacking])}, and ${listed([stirring])} was passed ` +
    "over, which does not stay at rest; if that is a discharge or a velocity, say so under " +
    "output.solution.columns, and else write one";
  return { ...verdict, holds: false, inconclusive: true, message };
}

/** The entropy of an outside program is its own total, or else that of the state that it writes. */
export function onEntropy(verdict: Verdict, runs: readonly MeasuredRun[]): Verdict {
  const computed = runs.filter(({ outside }) => outside && !outside.ownEntropy);
  return computed.length > 0 ? onWholeState(verdict, computed) : verdict;
}
