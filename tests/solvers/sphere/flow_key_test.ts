import assert from "node:assert/strict";
import { measure, outcomeOf, scratch, setupOf } from "../../experiment.ts";
import { assertClose } from "../../property.ts";
import { JET, ROUGH, WILLIAMSON_2 } from "./flows.ts";

const START = { mesh: { cells: 3 }, time: { end: 0 } };

Deno.test("the balanced depth of a solid rotation is that of Williamson test case 2", async () => {
  const { h, u } = WILLIAMSON_2.initial;
  const initial = { state: "zonal-jet", u, south: h.replace("Z", "1") };
  const error = async (more) =>
    (await measure("sphere", { ...WILLIAMSON_2, ...START, initial, exact: { h, u }, ...more }))
      .metrics["error.h.linf"];
  assert.ok(await error({}) < 1e-14);
  assert.ok(await error({ coriolis: 0 }) > 0.1);
});

Deno.test("the surface drops across the Galewsky jet by 1086.978232 m, over any bottom", async () => {
  const { metrics } = await measure("sphere", { ...JET, ...START, bottom: "500 * X" });
  assertClose(1e4 - metrics["initial.surface.min"], 1086.978232, 1e-6);
});

Deno.test("a stream function gives the velocity -k x grad psi, in any norm", async () => {
  for (const points of ["nodes", "gauss", "ends"]) {
    const setup = {
      ...ROUGH,
      degree: 10,
      time: { end: 0 },
      norm: { points },
      initial: { h: 1, stream: "Z" },
    };
    const error = async (exact) =>
      (await measure("sphere", { ...setup, exact })).metrics["error.velocity.linf"];
    assert.ok(await error({ h: 1, u: "cos(lat)" }) < 1e-6);
    assert.ok(await error({ h: 1, hu: "-cos(lat)" }) > 1);
    assert.equal(await error("initial"), 0);
  }
});

Deno.test("a bottom from a file is read in degrees", async () => {
  using folder = scratch();
  const rows = [-90, 90].flatMap((lat) => [-180, 180].map((lon) => `${lon} ${lat} ${lat}`));
  const bottom = { file: folder.write("bottom.xyz", rows.join("\n") + "\n") };
  const { solution } = await measure("sphere", { ...START, bottom, initial: { surface: 100 } });
  solution.coordinates.lat.forEach((lat, i) =>
    assertClose(solution.final.b[i], lat * 180 / Math.PI, 1e-12)
  );
});

Deno.test("what the scheme cannot honour is refused, with its key", () => {
  for (
    const [change, message] of [
      [{ boundary: "wall" }, /boundary: unknown key/],
      [{ flux: "lax-friedrichs" }, /flux: unknown value/],
      [{ mesh: { cells: 0 } }, /mesh.cells: found 0/],
      [{ initial: undefined }, /initial: missing/],
      [{ initial: { h: 1, u: 1, stream: "Z" } }, /initial.stream: give u or stream, not both/],
      [{ initial: { h: "1 + x" } }, /initial.h: /],
      [{ initial: { state: "zonal-jet", south: 1, u: "lon" } }, /initial.u: .*use only lat, Z/],
      [{ manufactured: true }, /manufactured: this needs an exact solution/],
      [{ linear: { depth: 1 }, bottom: "Z" }, /bottom: the linear equations have a flat bottom/],
      [{ linear: { depth: 1 }, friction: { manning: 1 } }, /friction: .*linear friction only/],
      [{ wavenumber: 2, time: { end: 0 } }, /wavenumber: .*give a time.end above 0/],
      [{ snapshot: 0.03 }, /snapshot: the state is looked at every 0.05/],
      [{ snapshot: 0.15 }, /snapshot: .*up to 0.1/],
    ]
  ) assert.throws(() => setupOf("sphere", { ...ROUGH, ...change }), message);
});

Deno.test("a jet that cannot be balanced, and a depth below 0, are reported in the user's terms", async () => {
  const tilted = await outcomeOf("sphere", { ...JET, ...START, coriolis: "1e-4 * X" });
  assert.deepEqual([tilted.failure.cause, tilted.failure.key], ["input", ["coriolis"]]);
  const dry = await outcomeOf("sphere", { ...START, flux: "ec", initial: { h: "Z" } });
  assert.match(dry.failure.message, /the depth h is -.* at lon = .*, lat = /);
});
