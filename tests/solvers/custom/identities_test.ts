import assert from "node:assert/strict";
import { identitiesOf } from "../../../solvers/custom/identities.ts";
import { spectralRadius } from "../../../solvers/custom/radius.ts";
import { setupOf } from "../../experiment.ts";
import { assertClose } from "../../property.ts";
import { changed, gas, moments, water } from "./systems.ts";

function failures(setup, dimension = 2) {
  return Object.fromEntries(
    Object.entries(identitiesOf(setupOf("custom", setup), dimension))
      .filter(([, { residual, bound }]) => !(residual <= bound)),
  );
}

Deno.test("gas dynamics, and eight moment equations with a derived dissipation, meet every identity", () => {
  assert.deepEqual(failures(gas()), {});
  const line = { mesh: { domain: [0, 1], cells: 1 }, initial: { h: 1 }, time: { end: 0 } };
  const eight = changed({ ...moments(6), ...line }, { "scheme.dissipation": "entropy" });
  assert.deepEqual(failures(eight, 1), {});
});

Deno.test("a counterexample is in short numbers, and its residual is that found by hand", () => {
  const wrong = { "scheme.volume.flux.1": "mean(q) * mean(u) + g / 2 * mean(h)^2 * nx" };
  const found = failures(changed(water(), wrong));
  assert.deepEqual(Object.keys(found), ["volume-conserves-entropy", "interface-conserves-entropy"]);
  const { counterexample, residual } = found["volume-conserves-entropy"];
  assert.match(
    counterexample,
    /n = \(1, 0\): a slip in the equation of h or that of hu|of hu would/,
  );
  assert.doesNotMatch(counterexample, /\d\.\d\d/);
  const [[hL, huL], [hR, huR]] = [...counterexample.matchAll(/t h = (\S+), hu = (\S+),/g)]
    .map((match) => match.slice(1).map(Number));
  // {h}^2 - hL hR = [h]^2 / 4, and it enters times [u].
  assertClose(residual, Math.abs(9.81 / 8 * (hR - hL) ** 2 * (huR / hR - huL / hL)), 1e-12);
});

Deno.test("each slip is caught by its identity, which says what is off", () => {
  const slips = [
    [water, "equations.entropy_flux", "q * ((u^2 + v^2) / 2 + g * h)", "entropy-flux", /d\(hu\)/],
    [water, "equations.entropy", "h * u^2 / 2 + g * h^2 / 2", "convexity", /pivot of hv/],
    [water, "equations.speed", "abs(q / h) + 0.9999 * sqrt(g * h)", "speed", /eigenvalue/],
    [water, "equations.speed", "sqrt(g * (h - 1))", "speed", /at h = /],
    [
      water,
      "scheme.volume.flux.0",
      "left(q)",
      "consistency",
      /not symmetric in the equation of h$/,
    ],
    [water, "scheme.volume.nonconservative.2", 0, "consistency", /tend to N in the equation of hv/],
    [water, "scheme.dissipation", ["right(h) * jump(h)", 0, 0], "consistency", /other gains/],
    [water, "scheme.dissipation", "lax-friedrichs", "interface-dissipates-entropy", /left h = /],
    [
      water,
      "scheme.volume.nonconservative.2",
      "g * mean(h) * jump(b) * ny",
      "volume-conserves-entropy",
      /equation of hv would/,
    ],
    [
      gas,
      "scheme.volume.flux.3",
      "mean((E + p) * un)",
      "interface-conserves-entropy",
      /equation of E would/,
    ],
  ];
  for (const [system, key, value, name, message] of slips) {
    const found = failures(changed(system(), { [key]: value }));
    assert.match(found[name]?.counterexample ?? "it holds", message, `${key}: ${value}`);
  }
});

Deno.test("the spectral radius is found for complex, opposite and defective eigenvalues", () => {
  const matrices = [[[3, -4, 4, 3], 5], [[0, 1, 9, 0], 3], [[2, 100, 0, 2], 2], [[0, 1, 0, 0], 0]];
  for (const [entries, radius] of matrices) {
    assertClose(spectralRadius(Float64Array.from(entries), 2), radius, 1e-10);
  }
});
