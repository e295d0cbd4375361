import assert from "node:assert/strict";
import { measure } from "../../experiment.ts";
import { assertClose } from "../../property.ts";
import { ROUGH } from "./flows.ts";

const UNIT = { gravity: 1, degree: 7, mesh: { cells: 2, radius: 1 } };

Deno.test("a solid rotation has its exact vorticity, enstrophy and energy", async () => {
  const setup = { ...UNIT, coriolis: "3 * Z", initial: { h: 2, u: "cos(lat)" }, time: { end: 0 } };
  const { metrics, fields, solution: { coordinates: { Z } } } = await measure("sphere", setup);
  Z.forEach((z, i) => {
    assertClose(fields.relative_vorticity[i], 2 * z, 1e-4);
    assertClose(fields.potential_vorticity[i], 2.5 * z, 1e-4);
  });
  assertClose(metrics["initial.enstrophy.integral"], 25 * Math.PI / 3, 1e-7);
  assertClose(metrics["initial.entropy.integral"], 32 * Math.PI / 3, 1e-7);
});

Deno.test("a gravity wave's phase speed is found either way round, however few the samples", async () => {
  for (const speed of [Math.SQRT2, -Math.SQRT2]) {
    const { metrics } = await measure("sphere", {
      ...UNIT,
      coriolis: 0,
      linear: { depth: 1 },
      constants: { c: speed },
      exact: {
        h: "cos(lat) * cos(lon - c * t)",
        u: "cos(lon - c * t) / c",
        v: "-sin(lat) * sin(lon - c * t) / c",
      },
      wavenumber: 1,
      time: { end: 6, cfl: 0.4, samples: 1 },
    });
    assertClose(metrics.phase_speed, speed, 1e-5);
    assert.ok(metrics["error.velocity.l2"] < 1e-4);
  }
});

Deno.test("a snapshot is the end of a run that stops there", async () => {
  const time = { step: 1 / 64, samples: 4 };
  const [long, short] = [
    await measure("sphere", { ...ROUGH, snapshot: 1 / 8, time: { ...time, end: 1 / 4 } }),
    await measure("sphere", { ...ROUGH, time: { ...time, end: 1 / 8 } }),
  ];
  assert.deepEqual(long.fields["snapshot.vorticity"], short.fields.vorticity);
  assert.deepEqual(long.fields["snapshot.h"], short.solution.final.h);
  assert.notDeepEqual(long.fields.vorticity, short.fields.vorticity);
  assert.equal(long.metrics["snapshot.entropy.integral"], short.metrics["final.entropy.integral"]);
});

Deno.test("a rehearsal has every metric and field of the run", async () => {
  const setup = { ...ROUGH, wavenumber: 1, snapshot: 0.05 };
  const names = async (options) => {
    const { metrics, fields } = await measure("sphere", setup, options);
    return Object.keys({ ...metrics, ...fields });
  };
  assert.deepEqual(await names({ rehearse: true }), await names({}));
});
