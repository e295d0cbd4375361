import assert from "node:assert/strict";
import { outcomeOf } from "../../../experiment.ts";

Deno.test("a breakdown names its place, its likely cause and the key that helps", async () => {
  const basin = { mesh: { domain: [0, 200], cells: 20 }, boundary: "wall", time: { end: 30 } };
  const [ripple, bore] = [{ h: "1 + x / 1000" }, { h: "if(x < 40, 1, 0.02)" }];
  for (
    const [solver, setup, message] of [
      [
        "esdgsem",
        { initial: ripple, time: { end: 300, step: 2 } },
        /at x = .*a step 11 times the default.*time\.step/,
      ],
      [
        "global-flux",
        { initial: ripple, time: { end: 300, cfl: 5 } },
        /at x = .*a step 10 times.*time\.cfl/,
      ],
      [
        "esdgsem",
        { initial: bore },
        /at x = 4\d.*shallow water there: set dry: \{ scheme: balanced \}/,
      ],
      [
        "moments",
        { initial: { h: 1, u: "if(x < 100, 9, -9)" } },
        /at x = .*a bore there.*shock_capturing: true/,
      ],
    ]
  ) {
    assert.match((await outcomeOf(solver, { ...basin, ...setup })).failure.message, message);
  }
});
