import assert from "node:assert/strict";
import { outcomeOf, setupOf } from "../../../experiment.ts";
import { CURVED } from "../../esdgsem/setups.ts";

const LINE = { domain: [0, 1], cells: 4 };

/** A solver, the CFL number that serves it at low degrees, and a setup at its highest degree. */
const HIGHEST = [
  ["esdgsem", 0.25, { degree: 18, flux: "ec", mesh: CURVED, time: { end: 0.2 } }],
  ["moments", 0.9, { degree: 18, moments: 0, flux: "ec", mesh: LINE, time: { end: 1 } }],
  // Its stiffest mode is a jump of the velocity along a side, which rotation stirs up.
  ["global-flux", 0.5, { degree: 12, mesh: LINE, coriolis: 1, time: { end: 1 } }],
  ["sphere", 0.8, {
    degree: 18,
    flux: "ec",
    mesh: { cells: 1, radius: 1 },
    coriolis: 0,
    time: { end: 1 },
  }],
];

for (const [solver, usual, given] of HIGHEST) {
  const setup = { gravity: 1, initial: { h: "1 + 1e-9 * sin(1000 * X)" }, ...given };

  Deno.test(`the default step of ${solver} is stable at its highest degree`, async () => {
    const ripple = async (time) => {
      const { measurement, failure } = await outcomeOf(solver, { ...setup, time });
      return failure?.cause === "breakdown" ? Infinity : 1 - measurement.metrics["lowest.h"].value;
    };
    assert.ok(await ripple(setup.time) < 1e-7);
    assert.ok(await ripple({ ...setup.time, cfl: usual }) > 1e-4);
  });

  Deno.test(`${solver} keeps its usual CFL number at a low degree, and any that is given`, () => {
    assert.equal(setupOf(solver, { ...setup, degree: 4 }).time.cfl, usual);
    assert.equal(setupOf(solver, { ...setup, time: { end: 1, cfl: 2 } }).time.cfl, 2);
  });
}
