import assert from "node:assert/strict";
import { verifyOne } from "../../experiment.ts";

/** A lake that the scheme keeps, against an exact level that is `off`. */
function lake(off, more) {
  return verifyOne({
    solver: "esdgsem",
    setup: {
      mesh: { domain: [0, 1] },
      initial: { surface: 1 },
      exact: { surface: 1 + off },
      time: { end: 0.01 },
    },
    sweep: { "mesh.cells": [2, 4] },
    checks: [{
      kind: "order",
      of: "error.h.l1",
      over: "mesh.cells",
      expect: 2,
      within: 0.5,
      ...more,
    }],
  });
}

Deno.test("or_below excuses an error that is negligible from its order, and no other", async () => {
  const trials = [[0, undefined, 1], [0, 1e-6, 0], [1e-7, 1e-6, 0], [1e-5, 1e-6, 1], [
    1e-5,
    0.1,
    2,
  ]];
  for (const [off, or_below, code] of trials) {
    assert.equal((await lake(off, { or_below })).code, code, `${off} and ${or_below}`);
  }
});
