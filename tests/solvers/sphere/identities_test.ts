import assert from "node:assert/strict";
import { measure } from "../../experiment.ts";

async function broken(more) {
  const setup = {
    mesh: { cells: 2 },
    flux: "ec",
    initial: { h: 1 },
    identities: true,
    time: { end: 0 },
  };
  const { identities } = await measure("sphere", { ...setup, ...more });
  // The budget (71) fails at the cube's corners in every form of the scheme.
  return Object.keys(identities).filter((name) =>
    name !== "vorticity-budget" && !(identities[name].residual <= identities[name].bound)
  );
}

Deno.test("every identity holds at low and high degree, on a sphere of any size", async () => {
  for (const [degree, cells, radius] of [[1, 1, 1e-3], [2, 12, 6e6], [12, 1, 1]]) {
    assert.deepEqual(await broken({ degree, mesh: { cells, radius } }), []);
  }
});

Deno.test("away from the cube's corners the budget (71) holds with centred fluxes alone", async () => {
  const mesh = { cells: 3 }, budget = "vorticity-budget-off-corners";
  assert.deepEqual(await broken({ mesh, linear: { depth: 2 } }), []);
  assert.ok((await broken({ mesh, flux: "es" })).includes(budget));
});

Deno.test("each misprint breaks its own identities and no others", async () => {
  assert.deepEqual(await broken({ variant: "contravariant-tangent" }), [
    "boundary-summation-by-parts",
  ]);
  assert.deepEqual(await broken({ variant: "contravariant-curl" }), [
    "divergence-of-curl",
    "curl-gradient",
    "continuity",
  ]);
  assert.deepEqual(await broken({ flux: "es" }), ["interface-conserves-entropy"]);
});
