import assert from "node:assert/strict";
import { shown } from "../../../reports/verdicts.ts";
import { verifyOne } from "../../experiment.ts";
import { water } from "./systems.ts";

Deno.test("a small wave that is damped on deep water does not pass as conserved", async () => {
  const { equations, scheme } = water();
  const verdict = async (a, dissipation) => {
    const setup = {
      equations,
      scheme: { ...scheme, dissipation },
      degree: 1,
      mesh: { domain: [0, 400e3], cells: 8 },
      bottom: "-4000 + 100 * cos(2 * pi * x / 400e3)",
      initial: { h: `${a} * sin(2 * pi * x / 400e3) - b` },
      time: { end: 4000, integrator: "ck45" },
    };
    const checks = [{ kind: "entropy", expect: "conserved" }];
    return shown((await verifyOne({ solver: "custom", setup, checks })).checks[0]);
  };
  assert.equal(await verdict(1, "entropy"), "fail");
  assert.equal(await verdict(1e-4, "entropy"), "inconclusive");
  assert.equal(await verdict(1e-4, "none"), "pass");
  assert.equal(await verdict(0, "entropy"), "pass");
});
