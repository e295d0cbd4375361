import assert from "node:assert/strict";
import { Points } from "../../../../numerics/points.ts";
import { lobatto } from "../../../../numerics/quadrature.ts";
import { PlanarProblem } from "../../../../solvers/common/physics/planar.ts";
import { measure, setupOf } from "../../../experiment.ts";
import { assertClose, between, forAll } from "../../../property.ts";

const BUMP = {
  gravity: 9.80665,
  mesh: { domain: [0, 25], cells: 25 },
  boundary: "initial",
  bottom: "if(8 < x < 12, 0.2 - 0.05 * (x - 10)^2, 0)",
  time: { end: 0 },
};
const DEEP = { discharge: 4.42, depth: 2 };

/** The state at the ends and the middle of each element. */
function sampled(initial, more = {}, solver = "global-flux") {
  const problem = new PlanarProblem(setupOf(solver, { ...BUMP, initial, ...more }), ["u", "v"]);
  const points = new Points(problem.mesh, lobatto(3).abscissae, "inside");
  const [h, hu, hv] = points.sample(problem.initial);
  return { h, hu, hv, x: points.coordinates().x };
}

function assertAllClose(actual, expected, tolerance) {
  actual.forEach((value, i) => assertClose(value, expected[i], tolerance, `entry ${i}`));
}

Deno.test("a transcritical flow is critical at the crest, in either direction", () => {
  for (const sign of [1, -1]) {
    const { h, x } = sampled({
      state: "bernoulli",
      discharge: sign * 1.53,
      regime: "transcritical",
    });
    assertClose(h[x.indexOf(10)], Math.cbrt(1.53 ** 2 / 9.80665), 1e-15);
    const ends = [h[0], h.at(-1)];
    assertAllClose(sign > 0 ? ends : ends.reverse(), [1.0145327800, 0.4058360016], 1e-10);
  }
});

Deno.test("a flow given by its energy is the one given by its depth", () => {
  const { h } = sampled({
    state: "bernoulli",
    discharge: 4.42,
    energy: 22.05535,
    regime: "subcritical",
  });
  assertAllClose(h, sampled({ state: "bernoulli", ...DEEP }).h, 1e-14);
});

Deno.test("steady-ode keeps the normal depth of Manning's law on a slope", () => {
  forAll([between(0.3, 3), between(0.01, 0.04), between(0, 25)], (h, manning, at) => {
    const q = 0.2, slope = (manning * q) ** 2 / h ** (10 / 3);
    const state = { state: "steady-ode", discharge: q, depth: h, at };
    const found = sampled(state, { bottom: `-${slope} * x`, friction: { manning } }).h;
    assertAllClose(found, found.map(() => h), 1e-13);
  }, 5);
});

Deno.test("steady-ode crosses kinks with friction, forwards and backwards", () => {
  const friction = { linear: 0.03 },
    { h } = sampled({ state: "steady-ode", ...DEEP }, { friction });
  assertClose(h.at(-1), 1.7329896771, 1e-10);
  const back = sampled({ state: "steady-ode", ...DEEP, depth: h.at(-1), at: 25 }, { friction });
  assertAllClose(back.h, h, 1e-13);
});

Deno.test("steady-ode crosses a step, and leaves a free overfall upstream", () => {
  const [g, q, cf] = [9.80665, 1, 0.5], depth = Math.cbrt(q * q / g);
  const { h, x } = sampled(
    { state: "steady-ode", discharge: q, depth, at: 25, regime: "subcritical" },
    { bottom: "if(x < 3.3, -1, 0)", friction: { linear: cf } },
  );
  // On a level bed the momentum flux falls by cf q in each metre.
  const F = h.map((d, i) => q * q / d + g * d * d / 2 + cf * q * x[i]);
  F.forEach((flux, i) => assertClose(flux, x[i] < 3.3 ? F[0] : F.at(-1), 1e-12));
  assert.ok(F[0] > F.at(-1) + 1);
});

Deno.test("steady-ode finds the rotating flow (75) from its critical end", () => {
  const { h, hv, x } = sampled({
    state: "steady-ode",
    discharge: 1,
    depth: 1,
    regime: "subcritical",
  }, {
    gravity: 1,
    coriolis: 1,
    mesh: { domain: [0, 1], cells: 5 },
    bottom: "-x^2 / 2 - exp(2 * x) - exp(-4 * x) / 2",
  });
  assertAllClose(h, x.map((s) => Math.exp(2 * s)), 1e-13);
  assertAllClose(hv, x.map((s) => -s * Math.exp(2 * s)), 1e-13);
});

Deno.test("a perturbation changes the depth and leaves the velocities", () => {
  for (const state of ["bernoulli", "steady-ode", "discrete-steady"]) {
    const [calm, { h, hu, hv, x }] = [0, "x / 100"].map((perturbation) =>
      sampled({ state, ...DEEP, v: 0.5, perturbation })
    );
    assertAllClose(h, calm.h.map((depth, i) => depth + x[i] / 100), 1e-15);
    assertAllClose(hu, calm.h.map((depth, i) => 4.42 / depth * h[i]), 1e-14);
    assertAllClose(hv, h.map((depth) => depth / 2), 1e-14);
  }
});

Deno.test("other solvers start from the same states", async () => {
  for (const solver of ["esdgsem", "moments"]) {
    const { metrics } = await measure(solver, {
      ...BUMP,
      degree: 2,
      exact: { state: "bernoulli", ...DEEP },
      initial: { state: "discrete-steady", ...DEEP },
      norm: { weights: "uniform" },
    });
    assertClose(metrics["error.h.l1"], 1.277e-6, 1e-9);
  }
});

Deno.test("a state that does not exist is refused with the place and the cause", () => {
  const transcritical = { discharge: 1.53, regime: "transcritical" };
  const curved = { domain: [[0, 25], [0, 1]], cells: 2, map: { y: "Y + X / 50" } };
  for (
    const [message, state, more] of [
      [/at x = 10: .* at least 11.0863255917/, {
        discharge: 1.53,
        energy: 11.0863,
        regime: "subcritical",
      }],
      [/beyond x = 3.82.* turns critical/, { state: "steady-ode", ...DEEP, depth: 0.66 }, {
        friction: { linear: 0.5 },
      }],
      [/between x = 9 and 10/, { state: "discrete-steady", ...transcritical }],
      [/does not turn critical at the crest/, { state: "steady-ode", ...transcritical }, {
        coriolis: 1,
      }],
      [/the depth 2 is subcritical/, { ...DEEP, regime: "supercritical" }],
      [/an energy has two depths/, { discharge: 1, energy: 30 }],
      [/either depth or energy/, { discharge: 1 }],
      [/the crest fixes/, { ...transcritical, depth: 1 }],
      [/water at rest/, { discharge: 0, depth: 1 }],
      [/give an x from 0 to 25/, { ...DEEP, at: 30 }],
      [/depends on y/, DEEP, { mesh: curved, bottom: "y / 10" }],
      [/uniform mesh/, { state: "discrete-steady", ...DEEP }, { mesh: curved }],
    ]
  ) {
    assert.throws(() => sampled({ state: "bernoulli", ...state }, more, "esdgsem"), message);
  }
});
