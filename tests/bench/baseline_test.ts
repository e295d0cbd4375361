import assert from "node:assert/strict";
import { baselineOf } from "../../bench/baseline.ts";
import { curvedCase } from "../../bench/cases.ts";
import { timeSteps } from "../../bench/steps.ts";
import { findCompiler } from "../../kernels/mod.ts";
import { testNeeding } from "../needs.ts";

testNeeding(
  "a C compiler",
  findCompiler(),
  "the baseline in C computes what esdgsem does, and not its variant",
  async () => {
    const ours = curvedCase(3, 1000, 20);
    using baseline = baselineOf(ours.setup);
    const { h } = baseline.run();
    const distance = async (flux) => {
      const run = await timeSteps({ ...ours, setup: { ...ours.setup, flux } }, "wasm");
      return Math.max(...run.h.map((depth, i) => Math.abs(depth - h[i])));
    };
    assert.ok(await distance("es") < 1e-13);
    assert.ok(await distance("ec") > 1e-6);
  },
);
