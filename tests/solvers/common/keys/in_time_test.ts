import assert from "node:assert/strict";
import { measure, outcomeOf, scratch, setupOf } from "../../../experiment.ts";
import { assertClose } from "../../../property.ts";

const POND = {
  mesh: { domain: [0, 10], cells: 1 },
  degree: 1,
  boundary: "wall",
  initial: { h: 1 },
  time: { end: 4 },
};

Deno.test("a table in time is linear between its rows, however it is saved", async () => {
  using folder = scratch();
  for (
    const text of [
      "t,rain\n0,0\n1,0.02\n5,0\n",
      "\ufeffRain (m/s);Time (s)\r\n0;0\r\n0,02;1\r\n0;5\r\n",
      "# gauge 7\n-1 -0.02\n1 0.02\n5 0\n",
    ]
  ) {
    const { metrics } = await measure("esdgsem", {
      ...POND,
      rain: { file: folder.write("rain.csv", text) },
    });
    assertClose(metrics["change.h.integral"], 10 * (0.01 + 3 * 0.0125), 1e-13);
  }
});

Deno.test("a table that cannot be followed is refused, with the reason", () => {
  using folder = scratch();
  for (
    const [text, message] of [
      ["0,1\n3,1\n", /runs from t = 0 to 3, and the run from 0 to 4; add rows/],
      ["1,1\n9,1\n", /runs from t = 1 to 9/],
      ["t,q\n0,1\n5,1\n5,2\n", /line 4: the time 5 follows 5/],
      ["0,1,2\n5,1,2\n", /has 3 columns of numbers; give two/],
      ["time (h),q\n0,1\n5,1\n", /headed "time \(h\)", and no unit is converted/],
    ]
  ) {
    const boundary = { left: { discharge: { file: folder.write("q.csv", text) } }, right: "wall" };
    assert.throws(() => setupOf("esdgsem", { ...POND, boundary }), message);
  }
});

Deno.test("sides, friction and rain that make no sense are refused", async () => {
  const left = (side) => ({ boundary: { left: side, right: "wall" } });
  for (
    const [more, message, solver = "esdgsem"] of [
      [left({}), /boundary.left: nothing is stated/],
      [left({ h: 1, surface: 1 }), /h or surface, not both/],
      [left({ h: -1 }), /boundary.left.h: found -1/],
      [left({ dischage: 1 }), /did you mean "discharge"/],
      [left({ h: "1 + y" }), /the domain is an interval/],
      [
        { ...left({ h: 1 }), degree: undefined, mesh: { domain: [0, 1], cells: 4 } },
        /takes no stated discharge or level/,
        "swmhd",
      ],
      [{ friction: {} }, /missing a law/],
      [{ friction: { manning: 0.03, chezy: 30 } }, /manning or chezy, not both/],
      [{ friction: { chezy: 0 } }, /friction.chezy: found 0; give a finite number above 0/],
      [{ friction: { darcy: "x - 1" } }, /this is -1 at x = 0; give a finite number at least 0/],
      [{ rain: "1e-3 * (1 - t)", dry: {} }, /dry land has no water to lose/],
      [{ dry: { scheme: "balanced" }, flux: "ec" }, /flux: the balanced scheme has its own fluxes/],
      [{ dry: { shock_capturing: false } }, /this changes the balanced scheme/],
    ]
  ) {
    const setup = JSON.parse(JSON.stringify({ ...POND, ...more }));
    await assert.rejects(async () => {
      setupOf(solver, setup);
      throw new Error((await outcomeOf(solver, setup)).failure?.message);
    }, message);
  }
});
