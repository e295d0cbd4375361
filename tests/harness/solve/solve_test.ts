import assert from "node:assert/strict";
import { findCompiler } from "../../../kernels/mod.ts";
import { outcomeOf } from "../../experiment.ts";
import { testNeeding } from "../../needs.ts";

testNeeding(
  "a C compiler",
  findCompiler(),
  "auto builds kernels only where that repays, takes them once built, and gives the same bits",
  async () => {
    // Gravity is part of the kernels, so no earlier call has built these. Two cells leave lanes idle.
    const gravity = 1 + Math.random(), initial = { h: "2 + sin(2 * pi * x)" };
    const run = (cells, stake) =>
      outcomeOf("esdgsem", {
        gravity,
        degree: 1,
        mesh: { domain: [0, 1], cells },
        initial,
        time: { end: 0.1 },
      }, { backend: "auto", stake });
    const outcomes = [await run(32, 0.001), await run(2, 0.3), await run(32, 1), await run(2, 0.3)];
    assert.deepEqual(
      outcomes.map(({ backend }) => backend),
      ["wasm", findCompiler().assembles ? "native" : "wasm", "native", "native"],
    );
    const [small, idle, built, reused] = outcomes.map(({ measurement }) => measurement.digest);
    assert.deepEqual([built, reused], [small, idle]);
  },
);
