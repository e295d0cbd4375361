import assert from "node:assert/strict";
import { setupOf } from "../../experiment.ts";

const PLAIN = { mesh: { domain: [0, 1], cells: 8 }, initial: { h: 1 }, time: { end: 1 } };

Deno.test("what the scheme cannot honour is refused by its key", () => {
  const refusals = [
    [{ mesh: { ...PLAIN.mesh, map: { x: "X^2" } } }, /mesh.map: .*uniform grid/],
    [{ mesh: { domain: [[0, 1], [0, 1]], cells: [8, 2] } }, /mesh.cells: .*3 cells/],
    [{ order: 5 }, /order: choose from 2, 4, 6/],
    [{ limiter: "last-stage", time: { end: 1, integrator: "rk4" } }, /time.integrator: .*ssprk3/],
    [{ norm: { points: "gauss" } }, /norm.points: .*use nodes/],
    [{ coriolis: 1 }, /coriolis: unknown key/],
    [{ degree: 3 }, /degree: unknown key/],
  ];
  for (const [more, message] of refusals) {
    assert.throws(() => setupOf("swmhd", { ...PLAIN, ...more }), message);
  }
});

Deno.test("the axes share a point's depth under a CFL step, unless the setup says otherwise", () => {
  const budget = (more) => setupOf("swmhd", { ...PLAIN, ...more }).budget;
  assert.equal(budget({}), "shared");
  assert.equal(budget({ time: { end: 1, step: "dx^2" } }), "per-direction");
  assert.equal(budget({ budget: "per-direction" }), "per-direction");
});
