import assert from "node:assert/strict";
import { ZERO } from "../../../../formula/mod.ts";
import { readCases } from "../../../../harness/plan/suite/cases.ts";
import { applyLayers, layersOf } from "../../../../harness/plan/overrides.ts";
import { boxMesh } from "../../../../numerics/mesh/box.ts";
import { Points } from "../../../../numerics/points.ts";
import { listOf } from "../../../../support/lists.ts";
import { measure, outcomeOf, setupOf } from "../../../experiment.ts";
import { assertClose } from "../../../property.ts";

const CASES = new Map(readCases().map(({ name, setup }) => [name, setup]));
const LINE = boxMesh({ domain: [[0, 1]], cells: [1], periodic: [false] });

function givenFor(name, changes = {}) {
  const more = { "mesh.cells": 4, "constants.order": 2, boundary: "wall" };
  return applyLayers([CASES.get(name), more, changes].flatMap((one) => layersOf(one, [])));
}

/** A case's exact solution, as { h, hu, hv, b } at each of some places [x, y]. */
function flowOf(name, changes) {
  const { friction = {}, rain = 0, ...given } = givenFor(name, changes);
  const setup = setupOf("esdgsem", given), { h, hu = ZERO, hv = ZERO } = setup.exact(setup);
  const at = (places, t) => {
    const [x, y] = [0, 1].map((axis) => Float64Array.from(places, (place) => place[axis] ?? 0));
    const points = new Points({ ...LINE, locate: () => ({ x, y }) }, x, "nodal");
    const columns = points.sample([h, hu, hv, setup.bottom], t);
    return places.map((_, i) => {
      const [h, hu, hv, b] = columns.map((values) => values[i]);
      return { h, hu, hv, b, u: h && hu / h, v: h && hv / h };
    });
  };
  return { at, g: setup.gravity, friction, rain, domain: setup.mesh.domain, end: setup.time.end };
}

/** What is left of the equations by differences of fourth order, as a share of their largest term. */
function residualOf({ at, g, friction, rain, domain, end }, [x, y = 0], t, gravity = g) {
  const dx = 1e-4 * (domain[0][1] - domain[0][0]), dt = 1e-4 * end, stencil = [-2, -1, 1, 2];
  const slope = (states, step) => (of) =>
    [1, -8, 8, -1].reduce((sum, weight, i) => sum + weight * of(states[i]), 0) / (12 * step);
  const Dx = slope(at(stencil.map((i) => [x + i * dx, y]), t), dx);
  const Dy = slope(at(stencil.map((i) => [x, y + i * dx]), t), dx);
  const Dt = slope(stencil.map((i) => at([[x, y]], t + i * dt)[0]), dt);
  const [W] = at([[x, y]], t), { manning = 0, linear = 0 } = friction;
  const drag = linear + g * manning ** 2 * Math.hypot(W.hu, W.hv) / W.h ** (7 / 3);
  const mass = [Dt((w) => w.h), Dx((w) => w.hu), Dy((w) => w.hv), -rain];
  const momenta = [["hu", Dx], ["hv", Dy]].map(([q, D]) => [
    ...[Dt((w) => w[q]), Dx((w) => w[q] * w.u), Dy((w) => w[q] * w.v), drag * W[q]],
    ...[gravity * W.h * D((w) => w.h), gravity * W.h * D((w) => w.b)],
  ]);
  const equations = [mass.map((term) => term * Math.sqrt(g * W.h)), ...momenta];
  const largest = Math.max(1e-4 * g * W.h ** 2 / (1e4 * dx), ...equations.flat().map(Math.abs));
  return Math.max(...equations.map((terms) => Math.abs(terms.reduce((a, b) => a + b)))) / largest;
}

/** For each case the time, and rows of the place and what holds there, from a second implementation. */
// deno-fmt-ignore
const SAMPLES = {
  "lake": [1, [5, { h: 0.5 }], [9, { h: 0.35 }], [10.5, { h: 0.3125 }]],
  "lake-emerged": [1, [5, { h: 0.1 }], [8.5, { h: 0.0125 }], [10.5, { h: 0 }]],
  "bump-sub": [1, [9, { h: 1.787185, u: 2.473164 }], [10, { h: 1.707347, u: 2.588811 }], [11.5, { h: 1.879581, u: 2.351587 }]],
  "bump-trans": [1, [5, { h: 1.014447, u: 1.508211 }], [9, { h: 0.7884654, u: 1.940478 }], [11, { h: 0.4966215, u: 3.080817 }], [20, { h: 0.4057809, u: 3.770507 }]],
  "bump-shock": [1, [5, { h: 0.4137357, u: 0.4350603 }], [11, { h: 0.09666913, u: 1.862022 }], [11.5, { h: 0.08039693, u: 2.238891 }], [11.8, { h: 0.2871344, u: 0.6268841 }]],
  "macdonald-sub": [1, [0, { h: 0.7483236, b: 6.952245 }], [250, { h: 0.8779301, b: 4.513258 }], [600, { h: 1.057479, b: 3.024755 }]],
  "macdonald-super": [1, [0, { h: 0.7415144, b: 34.71724 }], [250, { h: 0.7259013, b: 27.84112 }], [600, { h: 0.6380628, b: 12.02428 }]],
  "macdonald-trans": [1, [0, { h: 0.9652651, b: 5.617561 }], [250, { h: 0.8985273, b: 5.061242 }], [600, { h: 0.6751594, b: 3.564243 }]],
  "macdonald-jump": [1, [0, { h: 0.5437907, b: 5.704505 }], [250, { h: 0.6219137, b: 2.98843 }], [600, { h: 1.110697, b: 0.5652926 }]],
  "macdonald-rain": [1, [0, { h: 0.7483236, b: 4.580031 }], [250, { h: 0.8779301, b: 3.641235 }], [600, { h: 1.057479, b: 2.713325 }]],
  "stoker": [6, [4, { h: 0.004209152, u: 0.03653712 }], [5.5, { h: 0.002539357, u: 0.1272797 }], [6.5, { h: 0.001, u: 0 }]],
  "ritter": [6, [4, { h: 0.004209152, u: 0.03653712 }], [5, { h: 0.002222222, u: 0.1476482 }], [7, { h: 0.0001360817, u: 0.3698705 }]],
  "riemann-sonic": [7, [1, { h: 0.8418538, u: 3.016633 }], [20, { h: 0.6116381, u: 3.865135 }]],
  "riemann-drying": [2.5, [-8, { h: 0.05387205, u: -2.47303 }], [1, { h: 0, u: 0 }]],
  "step": [1, [5, { h: 3.479937, u: 0.8427893 }], [9, { h: 3.092285, u: 1.512867 }], [12, { h: 1.899914, u: 2.46233 }], [16, { h: 1, u: 0 }]],
  "slope-dam": [2, [-20, { h: 17.22315, u: 3.979427 }], [0, { h: 9.522328, u: 10.64609 }], [40, { h: 0.9164696, u: 23.97943 }]],
  "sampson": [1000, [-2000, { h: 5.031271, u: -3.025186 }], [0, { h: 9.985388, u: -3.025186 }], [1500, { h: 7.867643, u: -3.025186 }]],
  "thacker-planar": [1, [[0, 0], { h: 0.075, u: -0.6902515, v: 0.1185448 }], [[0.5, 0.3], { h: 0.07903029 }], [[-0.4, 0.8], { h: 0.06707513 }]],
  "thacker-radial": [1, [[0, 0], { h: 0.08083372, u: 0, v: 0 }], [[0.5, 0.3], { h: 0.05861781, u: 0.04249868, v: 0.02549921 }], [[-0.4, 0.8], { h: 0.028561, u: -0.03399895, v: 0.06799789 }]],
  "carrier-greenspan": [1, [0, { h: 0.2895508, u: 0.3237274 }], [1, { h: 1.055987, u: 0.2321932 }], [5, { h: 4.898132, u: -0.04948397 }]],
  "synolakis": [55, [-1, { h: 0.01799175, u: 0.01455176 }], [2, { h: 0.1213829, u: 0.03064153 }], [9.95, { h: 0.5066333, u: 0.009157585 }]],
  "vortex": [0.1, [[0.6, 0.6], { h: 0.99, u: 1, v: 1 }], [[0.7, 0.6], { h: 0.9941764, u: 1, v: 1.251255 }], [[0.5, 0.8], { h: 0.9994913, u: 0.8357339, v: 0.9178669 }]],
  "simple-wave": [0.15, [0.1, { h: 0.9077755, u: -0.2958416 }], [0.4, { h: 0.9701508, u: -0.09419876 }], [0.8, { h: 1.102299, u: 0.3126097 }]],
};

Deno.test("every standard case has its sample values, and solves the equations there", () => {
  assert.deepEqual([...CASES.keys()], Object.keys(SAMPLES));
  for (const [name, [t, ...rows]] of Object.entries(SAMPLES)) {
    const flow = flowOf(name), places = rows.map(([place]) => [place].flat());
    flow.at(places, t).forEach((found, i) => {
      for (const [key, value] of Object.entries(rows[i][1])) {
        assertClose(found[key], value, 6e-7 * Math.abs(value) + 1e-14, `${name}: ${key}`);
      }
      if (found.h > 0) assertClose(residualOf(flow, places[i], t), 0, 2e-6, `${name}: residual`);
    });
    const wrong = places.filter((place) => residualOf(flow, place, t, 1.01 * flow.g) > 1e-4);
    assert.ok(wrong.length > 0 || name.startsWith("lake"), `${name} holds for another g`);
  }
});

const channel = { state: "macdonald", length: 200, discharge: 1.5, manning: 0.03, rain: 0.002 };
Object.assign(channel, { depth: "1 + 0.2 * sin(x / 20)" });

// deno-fmt-ignore
const OTHERS = [
  ["bump-shock", { gravity: 5, "exact.discharge": 0.3, "exact.depth": 0.5 }, 1, [9, 10.5, 11.95]],
  ["macdonald-rain", { gravity: 3, bottom: channel, exact: channel, "friction.manning": 0.03, rain: 0.002 }, 1, [7, 150, 230]],
  ["riemann-sonic", { exact: { left: { h: 0, u: 0 }, right: { h: 2, u: -1 }, at: 3 } }, 2, [-10, 0, 8]],
  ["slope-dam", { bottom: "7 + 0.05 * x", exact: { depth: 3, slope: -0.05, at: 4 } }, 2, [-30, 0, 15]],
  ["sampson", { bottom: "4 * (x - 500)^2 / 2000^2", exact: { depth: 4, radius: 2000, centre: 500, speed: -2, tau: 0.003 }, "friction.linear": 0.003 }, 700, [-500, 900]],
  ["thacker-radial", { gravity: 2, bottom: "0.3 * ((x - 1)^2 + (y + 2)^2) / 4 - 1", exact: { depth: 0.3, radius: 2, centre: [1, -2], r0: 2.5 } }, 2, [[1.5, -1], [0, -2.2]]],
  ["carrier-greenspan", { gravity: 9.81, "mesh.domain": [-20, 2000], bottom: "-x / 10", exact: { amplitude: 0.86, frequency: 0.3, slope: 0.1 } }, 9, [15, 300, 1900]],
  ["synolakis", { gravity: 9.81, bottom: "max(-5, -x / 10)", exact: { height: 0.1, slope: 0.1, depth: 5 } }, 22, [1, 20, 45]],
  ["vortex", { gravity: 1, "mesh.domain": [[-3, 1], [0, 2]], exact: { radius: 0.8, dip: 0.3, depth: 2, drift: [-9, 0], centre: [-2, 1], power: 3 } }, 0.1, [[0.8, 1.2], [-2.7, 0.6]]],
  ["simple-wave", { gravity: 2, exact: { amplitude: 0.2, depth: 3, wavelength: 7 }, "time.end": 0.7 }, 0.7, [0.3, 2, 4, 6.5]],
];

Deno.test("the states solve the equations with other parameters too", () => {
  for (const [name, changes, t, places] of OTHERS) {
    const flow = flowOf(name, changes);
    for (const place of places.map((one) => [one].flat())) {
      assert.ok(flow.at([place], t)[0].h > 0, `${name} is dry at ${place}`);
      assertClose(residualOf(flow, place, t), 0, 1e-5, `${name} at ${place}`);
    }
  }
});

Deno.test("across shocks, mass and momentum change by what crosses the ends", () => {
  const sides = [[1, 2.5, 0.1, 0], [1, 2, 0.5, -3], [0.2, 0, 1.5, 1], [1, -1, 1, 1], [1, 0, 0, 5]];
  for (const [hl, ul, hr, ur] of sides) {
    const exact = { left: { h: hl, u: ul }, right: { h: hr, u: ur } }, n = 20_000;
    const { at, g } = flowOf("riemann-sonic", { exact });
    const states = at(listOf(n, (i) => [-10 + 20 * (i + 0.5) / n]), 1);
    const total = (name) => states.reduce((sum, state) => sum + state[name] * 20 / n, 0);
    const thrust = (h, u) => h * u * u + g * h * h / 2;
    assertClose(total("h"), 10 * (hl + hr) + hl * ul - hr * ur, 2e-3);
    assertClose(total("hu"), 10 * (hl * ul + hr * ur) + thrust(hl, ul) - thrust(hr, ur), 5e-3);
  }
});

Deno.test("jumps, shores and the highest run-up are where they should be", () => {
  const around = (name, x, t, gap = 2e-6) => flowOf(name).at([[x - gap], [x + gap]], t);
  const [fast, slow] = around("bump-shock", 11.665618, 0);
  assert.ok(fast.h < 0.1 && slow.h > 0.2);
  const [upper, lower] = around("macdonald-jump", 500, 0);
  assertClose(upper.b, lower.b, 1e-6);
  for (
    const [name, x, t] of [["carrier-greenspan", -0.4164584, 1], [
      "synolakis",
      -19.85 * 0.09124524,
      54.96,
    ]]
  ) {
    assert.deepEqual(around(name, x, t).map(({ h }) => h > 0), [false, true], name);
  }
  // Until it meets the beach, the wave is the one that the case starts from.
  const gamma = Math.sqrt(3 * 0.019 / 4), crest = 19.85 + Math.acosh(Math.sqrt(20)) / gamma;
  const [top] = flowOf("synolakis").at([[crest]], 0);
  assertClose(top.h, 1.019, 1e-5), assertClose(top.u, -0.019, 1e-5);
});

Deno.test("a state that would be no solution is refused, with the remedy", async () => {
  const refusals = [
    ["bump-shock", { "exact.depth": 0.1 }, /swept out/],
    ["bump-shock", { "exact.depth": 0.6 }, /subcritical at the crest/],
    ["macdonald-sub", { bottom: "7 - 0.007 * x" }, /needs its own bottom/],
    ["macdonald-jump", { "bottom.jump.depth": 1.2 }, /so it would move/],
    ["riemann-sonic", { bottom: "0.01 * x" }, /give a flat one/],
    ["step", { "exact.rise": 0.5 }, /give if\(x < 10, 0, 0.5\)/],
    ["step", { "exact.right": 0.01 }, /subcritical flow from left to right/],
    ["step", { "exact.right": 3.5 }, /subcritical flow from left to right/],
    ["sampson", { "exact.tau": 1 }, /does not rock/],
    ["thacker-radial", { "exact.centre": [1, 0] }, /give 0.1 \* \(\(x - 1\)\^2 \+ y\^2\)/],
    ["carrier-greenspan", { "exact.amplitude": 1 }, /breaks at 1/],
    ["vortex", { "exact.radius": 0.6 }, /sides of 1.2/],
    ["simple-wave", { "time.end": 0.4 }, /breaks at t = 0.3388/],
  ];
  for (const [name, changes, message] of refusals) {
    assert.throws(() => flowOf(name, changes), message, name);
  }
  assert.throws(() => flowOf("synolakis").at([[0]], 70), /breaks at t = 6[67]/);
  const { failure } = await outcomeOf(
    "esdgsem",
    givenFor("synolakis", { boundary: "exact", dry: {} }),
  );
  assert.match(failure.message, /no formula in t/);
});

Deno.test("a state that is an integral in time can be the start, and a boundary can hold that", async () => {
  const exact = CASES.get("synolakis").exact;
  const changes = { initial: exact, exact: "initial", boundary: "initial", dry: {}, "time.end": 5 };
  const { metrics, solution } = await measure(
    "esdgsem",
    givenFor("synolakis", { ...changes, "mesh.cells": 40 }),
  );
  assertClose(
    metrics["initial.surface.integral"] - 16 / 19.85 / 2,
    2 * Math.sqrt(4 * 0.019 / 3),
    2e-3,
  );
  solution.exact.h.forEach((h, i) => assertClose(h, solution.initial.h[i], 1e-4));
});
