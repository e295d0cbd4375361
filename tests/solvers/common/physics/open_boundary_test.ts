import assert from "node:assert/strict";
import { constant, evaluate } from "../../../../formula/mod.ts";
import {
  atDischarge,
  atLevel,
  atOpenEnd,
} from "../../../../solvers/common/physics/open_boundary.ts";
import { measure } from "../../../experiment.ts";
import { assertClose, between, forAll } from "../../../property.ts";

const g = 9.81, c = (h) => Math.sqrt(g * h);
const column = (h, u) => ({ h: constant(h), u: constant(u) });
const numbers = ({ h, u }) => ({ h: evaluate(h), u: evaluate(u) });
const DEPTH = between(-3, 3).map((power) => 10 ** power), SLOW = between(-0.5, 0.5);

function assertIs(found, h, u) {
  assertClose(evaluate(found.h), h, 1e-12 * h, "h");
  assertClose(evaluate(found.u), u, 1e-12 * c(h), "u");
}

Deno.test("a stated discharge holds, and keeps the invariant that leaves", () => {
  forAll([DEPTH, SLOW, between(-0.1, 0.3)], (h, froude, share) => {
    const q = share * h * c(h),
      found = numbers(atDischarge(column(h, froude * c(h)), constant(q), undefined, g));
    assertClose(found.h * found.u, -q, 1e-13 * h * c(h));
    assertClose(found.u + 2 * c(found.h), (froude + 2) * c(h), 1e-12 * c(h));
  });
});

Deno.test("on dry land a discharge enters at its supercritical depth, or else at the critical one", () => {
  const q = constant(2), critical = Math.cbrt(4 / g);
  assertIs(atDischarge(column(0, 0), q, constant(0.4), g), 0.4, -5);
  for (const h of [undefined, constant(3)]) {
    assertIs(atDischarge(column(0, 0), q, h, g), critical, -2 / critical);
  }
  // Water deeper than the conjugate depth of 1.24 drowns the inlet.
  assertIs(atDischarge(column(1.3, -2 / 1.3), q, constant(0.4), g), 1.3, -2 / 1.3);
});

Deno.test("no more is drawn from still water than falls over a broken dam", () => {
  forAll([DEPTH], (h) => {
    const still = column(h, 0);
    for (
      const found of [
        atDischarge(still, constant(-h * c(h)), undefined, g),
        atLevel(still, constant(0.1 * h), g),
        atOpenEnd(still, column(0, 0), g),
      ]
    ) {
      assertIs(found, 4 / 9 * h, 2 / 3 * c(h));
    }
  }, 20);
});

Deno.test("supercritical outflow passes a level until that is above the conjugate depth", () => {
  forAll([DEPTH, between(1.1, 6)], (h, froude) => {
    const u = froude * c(h), conjugate = h / 2 * (Math.sqrt(1 + 8 * froude ** 2) - 1);
    assertIs(atLevel(column(h, u), constant(0.999 * conjugate), g), h, u);
    const held = numbers(atLevel(column(h, u), constant(1.001 * conjugate), g));
    assert.ok(
      held.h === 1.001 * conjugate && held.h * held.u < h * u && held.h * held.u > 0.98 * h * u,
    );
  });
});

Deno.test("a bore or a rarefaction that runs out of an open end is left as it is", () => {
  forAll([DEPTH, between(0.7, 2), between(-0.2, 0.1)], (far, ratio, froude) => {
    const h = ratio * far, ahead = froude * c(far);
    const u = ahead +
      (h > far ? (h - far) * Math.sqrt(g * (h + far) / (2 * h * far)) : 2 * (c(h) - c(far)));
    assertIs(atOpenEnd(column(h, u), column(far, ahead), g), h, u);
  });
});

const SOLVERS = ["esdgsem", "global-flux", "moments"];

Deno.test("a hump leaves through open ends, and a lake beside one stays at rest", async () => {
  const mesh = { domain: [0, 100], cells: 10 }, time = { end: 100 };
  for (const solver of SOLVERS) {
    const shear = solver === "moments" ? { a1: 0.3, a2: -0.2 } : { v: 0.5 };
    const initial = { h: "2 + 0.05 * exp(-((x - 50) / 8)^2)", u: -1.5, ...shear };
    const { metrics } = await measure(solver, { mesh, boundary: "outflow", initial, time });
    for (const end of ["min", "max"]) assertClose(metrics[`final.h.${end}`], 2, 1e-4, solver);
    const lake = await measure(solver, {
      mesh,
      boundary: "outflow",
      bottom: "-2 - x / 20",
      initial: { surface: 0 },
      time,
    });
    assertClose(lake.metrics["drift.h.linf"], 0, 1e-12, solver);
  }
});

Deno.test("what a side states and what rains enters, and supplies its entropy", async () => {
  for (const solver of SOLVERS) {
    const { metrics, entropy: { highestRate, lowestRate } } = await measure(solver, {
      mesh: { domain: [0, 100], cells: 5 },
      boundary: { left: { discharge: "0.01 * t" }, right: { discharge: -0.02 } },
      rain: "2e-6 * x",
      flux: "ec",
      ...solver === "global-flux" && { correction: "analytic", correction_floor: 1e-30 },
      initial: { h: "2 + 0.1 * sin(x / 20)" },
      time: { end: 10 },
    });
    for (const name of ["change.h.integral", "h.supplied"]) {
      assertClose(metrics[name], 0.5 - 0.2 + 0.1, 1e-12, solver);
    }
    for (const { value, bound } of [highestRate, lowestRate]) assertClose(value, 0, bound, solver);
  }
});

Deno.test("a named boundary of a mesh file takes a discharge, over dry land too", async () => {
  for (const more of [{ initial: { h: 1 } }, { initial: { h: 0 }, dry: { scheme: "balanced" } }]) {
    const { metrics } = await measure("esdgsem", {
      mesh: { file: "fixtures/data/meshes/basin-order2.msh" },
      degree: 2,
      boundary: { wall: "wall", open: { discharge: "0.1 * y" } },
      time: { end: 0.3 },
      ...more,
    });
    assertClose(metrics["change.h.integral"], 0.3 * 0.1 * 6 ** 2 / 2, 1e-9);
  }
});

Deno.test("swmhd and stochastic count the water that crosses their open ends", async () => {
  const flow = { mesh: { domain: [0, 1], cells: 10 }, boundary: "outflow", time: { end: 0.05 } };
  // The limiter acts on the faces at the ends of this film.
  const film = {
    gravity: 1,
    boundary: "exact",
    exact: { h: 1, u: 2 },
    initial: { h: "if(x < 0.8, 1, 1e-4)", u: 2 },
    time: { end: 0.01 },
  };
  for (
    const [solver, more] of [
      ["swmhd", { initial: { h: "1 + x", u: 1 } }],
      ["swmhd", { ...film, limiter: "last-stage" }],
      ["stochastic", { random: [{ modes: 2 }], initial: { h: "1 + x + 0.1 * xi1", u: 1 } }],
    ]
  ) {
    const { metrics } = await measure(solver, { ...flow, ...more });
    assert.ok(Math.abs(metrics["h.supplied"]) > 1e-6);
    assertClose(metrics["change.h.integral"], metrics["h.supplied"], 1e-14, solver);
  }
});
