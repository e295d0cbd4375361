import assert from "node:assert/strict";
import { baselineOf } from "../../bench/baseline.ts";
import { curvedCase, parsed } from "../../bench/cases.ts";
import { trialOf } from "../../bench/steps.ts";
import { findCompiler } from "../../kernels/mod.ts";
import { testNeeding } from "../needs.ts";

testNeeding(
  "a C compiler",
  findCompiler(),
  "the baseline in C computes what esdgsem does, and not its variant",
  async () => {
    using baseline = baselineOf(parsed(curvedCase(3, 1000)).setup);
    const { h } = baseline.run();
    const distance = async (flux) => {
      const run = await trialOf(curvedCase(3, 1000, { flux }), "wasm");
      return Math.max(...run.h.map((depth, i) => Math.abs(depth - h[i])));
    };
    assert.ok(await distance("es") < 1e-13);
    assert.ok(await distance("ec") > 1e-6);
  },
);
