import assert from "node:assert/strict";
import { evaluate, minus, times, toExpr } from "../../../formula/mod.ts";
import { conserved, entropyFlux, modelOf, water } from "../../../solvers/moments/equations.ts";
import {
  entropyFluxes,
  fluctuationsConservative,
  jumpThroughEntropy,
  withFlux,
} from "../../../solvers/moments/fluxes.ts";
import { assertClose } from "../../property.ts";

function twoStates(variant = "none") {
  const model = modelOf({ gravity: 9.81, moments: 2, model: "swme", variant });
  const [L, R] = [[1, 0.5, 0.3, -0.2], [2, -0.25, -0.1, 0.4]].map(([h, ...velocities]) =>
    withFlux(water(times(h, [1, ...velocities]), toExpr(0.1)), model)
  );
  const D = fluctuationsConservative(L, R, model);
  // A wrong tensor is held to the entropy flux of the right one.
  const judge = variant === "printed-tensor" ? twoStates().model : model;
  const [leaves, enters] = entropyFluxes(L, R, D, judge).map((flux) => evaluate(flux));
  return { L, R, model, D, production: enters - leaves };
}

Deno.test("the fluctuations between two states are those of an independent implementation", () => {
  const { L, R, model, D } = twoStates();
  [-0.5, 4.62466666667, -0.12675, 0.0172619047619, -0.5, 9.998, -0.05675, -0.273214285714]
    .forEach((value, i) => assertClose(evaluate(D.flat()[i]), value, 1e-11));
  const [FL, FR] = [L, R].map((W) => evaluate(entropyFlux(W, model)));
  assertClose(FR - FL, -15.8200392857, 1e-10);
});

Deno.test("two states make no entropy, but do with (B.1), (21) or (36) as printed", () => {
  assertClose(twoStates().production, 0, 1e-14);
  const printed = { tensor: 4.3e-3, "entropy-flux": 6.3e-3, fluctuation: 1.37 };
  for (const [what, size] of Object.entries(printed)) {
    assertClose(Math.abs(twoStates(`printed-${what}`).production), size, size / 50, what);
  }
});

Deno.test("H [w] is [U] over a flat bottom, but not with z as printed", () => {
  const misses = ["none", "printed-hessian"].map((variant) => {
    const { L, R, model } = twoStates(variant);
    const miss = minus(jumpThroughEntropy(L, R, model), minus(conserved(R), conserved(L)));
    return Math.max(...miss.map((entry) => Math.abs(evaluate(entry))));
  });
  assert.ok(misses[0] < 1e-15);
  assertClose(misses[1], 1.0097, 1e-4);
});
