/** Convergence of runs that end where they start. */

import { InputError } from "../../support/errors.ts";
import type { MeasuredRun } from "../common/measurement.ts";

function startsExactly({ solution: { exact, initial, state } }: MeasuredRun): boolean {
  return exact !== undefined && state.length > 0 &&
    state.every((name) => exact[name]?.every((value, i) => value === initial[name][i]));
}

/**
 * What a verdict must add if its runs took no step. That is a test of a state that the solver builds,
 * such as its discrete steady one. Throws InputError where it would be a test of nothing.
 */
export function stepsNote({ of }: { of: string[] }, runs: readonly MeasuredRun[]): string {
  const still = runs.filter(({ settings }) => settings["time.end"] === 0);
  if (still.length === 0) return "";
  if (of.some((text) => /\berror\./.test(text)) && still.every(startsExactly)) {
    throw new InputError(
      "the runs take no step from the exact solution, so the scheme is never tested; give a " +
        "time.end above 0",
    );
  }
  return "; no step was taken, so this is about the initial state alone";
}
