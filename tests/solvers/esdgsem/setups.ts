import assert from "node:assert/strict";
import { measure, outcomeOf } from "../../experiment.ts";

/** A periodic square whose elements are all curved. */
export const CURVED = {
  domain: [[0, 1], [0, 1]],
  cells: 3,
  map: {
    x: "X + 0.04 * sin(2 * pi * X) * sin(2 * pi * Y)",
    y: "Y + 0.04 * sin(2 * pi * X) * sin(2 * pi * Y)",
  },
};

export const run = (setup, options) => measure("esdgsem", setup, options);

export async function assertFails(setup, cause, pattern) {
  const { failure } = await outcomeOf("esdgsem", setup);
  assert.ok(failure, "the run went through");
  assert.match(failure.message, pattern);
  assert.equal(failure.cause, cause);
}

/** Whether the semi-discrete entropy rate never rose above its round-off. */
export function dissipates({ entropy: { highestRate } }) {
  return highestRate.value <= highestRate.bound;
}
