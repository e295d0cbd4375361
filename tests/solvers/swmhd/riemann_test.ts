import assert from "node:assert/strict";
import { middleState } from "../../../solvers/swmhd/riemann.ts";
import { measure, outcomeOf, setupOf } from "../../experiment.ts";
import { assertClose, between, forAll } from "../../property.ts";

function problem(left, right, more = {}) {
  return {
    gravity: 1,
    mesh: { domain: [-1, 1], cells: 200 },
    boundary: "outflow",
    exact: { state: "riemann", left, right, at: 0.1 },
    time: { end: 0.2 },
    ...more,
  };
}

Deno.test("the middle state of Example 5.5 is h = 1.42147, u = -0.48910", () => {
  const [h, u] = middleState(1, { h: 1, u: 0, B1: 1 }, { h: 2, u: 0, B1: 0.5 });
  assertClose(h, 1.4214726487, 1e-10);
  assertClose(u, -0.4890997487, 1e-10);
});

Deno.test("without a field two fans leave the middle state of shallow water", () => {
  forAll([between(0.5, 10), between(0.01, 1.9)], (g, froude) => {
    const u = froude * Math.sqrt(g);
    const [h] = middleState(g, { h: 1, u: -u, B1: 0 }, { h: 1, u, B1: 0 });
    assertClose(h, (1 - froude / 2) ** 2, 1e-14);
  }, 10);
});

Deno.test("a deep fan without a field is the parabola of a dam break", async () => {
  const setup = problem({ h: 1 }, { h: 0.1, u: 1.5 }, { flux: "lax-friedrichs" });
  const { exact, coordinates: { x } } = (await measure("swmhd", setup)).solution;
  const inFan = [...x.keys()].filter((i) => x[i] > -0.1 && x[i] < 0.3);
  assert.equal(inFan.length, 40);
  for (const i of inFan) assertClose(exact.h[i], ((2 - (x[i] - 0.1) / 0.2) / 3) ** 2, 1e-14);
});

Deno.test("the scheme finds the exact shocks and fans, whichever way the field points", async () => {
  for (const [u, sign] of [[0.6, 1], [-0.6, -1]]) {
    const left = { h: 1, u, v: 0.3, B1: 0.6 * sign, B2: -0.4 };
    const right = { h: 1.5, u: -u, v: -0.2, B1: 0.4 * sign, B2: 0.5 };
    const errors = async (more) => {
      const { metrics } = await measure("swmhd", problem(left, right, more));
      return Math.max(...["h", "u", "v", "B1", "B2"].map((name) => metrics[`error.${name}.l1`]));
    };
    // Two jumps of under 1, each off by half its height over two of the 200 cells.
    assert.ok(await errors() < 0.01);
    const initial = { state: "riemann", left: { ...left, B2: 0.4 }, right, at: 0.1 };
    assert.ok(await errors({ initial }) > 0.1);
  }
});

Deno.test("a jump of h B1, and states that part to leave dry land, are refused", async () => {
  assert.throws(
    () => setupOf("swmhd", problem({ h: 1, B1: 1 }, { h: 2, B1: 1 })),
    /exact.right.B1: h B1 jumps from 1 to 2.*give B1 = 0.5/,
  );
  const { failure } = await outcomeOf("swmhd", problem({ h: 1, u: -3 }, { h: 1, u: 3 }));
  assert.match(failure.message, /all but dry/);
});
