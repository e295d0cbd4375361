import assert from "node:assert/strict";
import { derivative, evaluate, f, ZERO } from "../../../../formula/mod.ts";
import { fluxPhysical, water } from "../../../../solvers/common/physics/shallow_water.ts";
import { setupOf } from "../../../experiment.ts";
import { assertClose, between, forAll } from "../../../property.ts";
import { assertFails, run } from "../../esdgsem/setups.ts";

const LINE = { domain: [-2, 2], cells: 4 }, PLANE = { domain: [[-2, 2], [-2, 2]], cells: 4 };
const THACKER = { state: "thacker", depth: 0.1, radius: 1.2, amplitude: 0.5 };

/** The conserved variables of a named state, and what is left of the equations with gravity g. */
function flowOf(exact, mesh, bottom = 0, g = 9.81) {
  const setup = setupOf("esdgsem", { mesh, bottom, exact, time: { end: 1 } });
  const { h, hu, hv = ZERO } = setup.exact(setup), U = [h, hu, hv];
  const [F, G] = [[1, 0], [0, 1]].map((n) => fluxPhysical(water(U, setup.bottom), n, g));
  const slopes = [ZERO, derivative(setup.bottom, "x"), derivative(setup.bottom, "y")];
  const residuals = U.map((q, c) =>
    f`${derivative(q, "t")} + ${derivative(F[c], "x")} + ${derivative(G[c], "y")} +
      ${g} * ${h} * ${slopes[c]}`
  );
  return {
    at: (x, t, y = 0) => U.map((q) => evaluate(q, { x, y, t })),
    residual: (x, t, y = 0) => Math.hypot(...residuals.map((r) => evaluate(r, { x, y, t }))),
  };
}

Deno.test("each exact solution satisfies the equations wherever it is wet", () => {
  const flows = [
    [{ state: "stoker", left: 1, right: 0.2, at: 0.1 }, LINE],
    [{ state: "ritter", left: 1 }, LINE],
    [{ state: "ritter", right: 2, at: -0.3 }, LINE],
    [THACKER, LINE, "0.1 * x^2 / 1.44"],
    [THACKER, PLANE, "0.1 * (x^2 + y^2) / 1.44 - 3"],
  ];
  for (const [exact, mesh, bottom] of flows) {
    const { at, residual } = flowOf(exact, mesh, bottom);
    forAll([between(-2, 2), between(0.05, 2), between(-1, 1)], (x, t, y) => {
      if (at(x, t, y)[0] > 1e-6) assertClose(residual(x, t, y), 0, 1e-10, exact.state);
    }, 30);
    assert.ok(flowOf(exact, mesh, bottom, 9).residual(-0.1, 0.4) > 1e-3);
  }
});

Deno.test("Stoker's bore obeys the jump conditions, and Ritter's front runs at 2 c", () => {
  forAll([between(0.01, 0.9)], (right) => {
    const { at } = flowOf({ state: "stoker", left: 1, right }, LINE);
    let [behind, ahead] = [0, 10];
    while (ahead - behind > 1e-12) {
      const middle = (behind + ahead) / 2;
      if (at(middle, 1)[0] > right) behind = middle;
      else ahead = middle;
    }
    const [h, hu] = at(behind, 1);
    assertClose(behind * (h - right), hu, 1e-10);
    assertClose(behind * hu, hu * hu / h + 9.81 / 2 * (h * h - right * right), 1e-10);
  }, 5);
  const { at } = flowOf({ state: "ritter", left: 1 }, LINE), front = 2 * Math.sqrt(9.81);
  assertClose(at(0, 1)[0], 4 / 9, 1e-15);
  assert.deepEqual([at(front - 1e-3, 1)[0] > 0, at(front + 1e-3, 1)[0] > 0], [true, false]);
});

Deno.test("a state that would be no solution is refused", async () => {
  const setup = (exact, bottom) => ({ mesh: PLANE, bottom, exact, dry: {}, time: { end: 0 } });
  await assertFails(setup(THACKER, "0.1 * (x^2 + y^2)"), "input", /needs its bowl; give 0.1 \*/);
  await assertFails(setup({ state: "ritter", left: 1, right: 1 }), "input", /state stoker/);
});

Deno.test("an earthquake moves the sea where its fault lies, and leaves land dry", async () => {
  const fault = { lon: 93, lat: 5, depth: 25e3, strike: 0, dip: 12, rake: 90, slip: 18 };
  const quake = (more = {}) => ({
    mesh: { domain: [91, 95], cells: 40 },
    bottom: "if(x < 94.5, -100, 0.5)",
    initial: {
      state: "okada",
      faults: [{ ...fault, length: 220e3, width: 130e3, ...more }],
      at: ["x", 5],
    },
    dry: {},
    gauges: { west: 92.5, east: 93.7 },
    time: { end: 0 },
  });
  const { metrics, solution } = await run(quake());
  assert.ok(metrics["gauge.west.final"] > 5 && metrics["gauge.east.final"] < -2);
  assert.equal(solution.final.h.at(-1), 0);
  await assertFails(quake({ depth: 25 }), "input", /fault 1 rises above the ground/);
});
