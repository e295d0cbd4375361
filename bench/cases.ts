/** The problems that are timed. */

import { join } from "node:path";
import { parseSetup } from "../harness/plan/job.ts";
import type { CommonSetup } from "../solvers/common/keys/setup.ts";
import { BENCHMARK as GLOBAL_FLUX } from "../solvers/global-flux/starter.ts";
import { BENCHMARK as MOMENTS } from "../solvers/moments/starter.ts";
import type { Solver } from "../solvers/solver.ts";
import { BENCHMARK as SPHERE } from "../solvers/sphere/starter.ts";
import { BENCHMARK as STOCHASTIC } from "../solvers/stochastic/starter.ts";
import { BENCHMARK as SWMHD } from "../solvers/swmhd/starter.ts";
import { PACKAGE_ROOT } from "../support/places.ts";

export interface Case {
  label: string;
  solver: Solver;
  setup: CommonSetup;
}

function caseOf(id: string, label: string, raw: Record<string, unknown>): Case {
  const { value, flaws } = parseSetup({ solver: id, setup: raw, folder: "." });
  if (!value?.solver) throw new Error(`the benchmark of ${id} is malformed: ${flaws?.[0].message}`);
  return {
    label,
    solver: value.solver,
    setup: { ...value.setup, time: { ...value.setup.time, samples: 1 } },
  };
}

/** A smooth flow over a smooth bottom, on a periodic curved mesh of about this many nodes. */
function curvedFlow(degree: number, nodes: number, steps: number): Record<string, unknown> {
  const h = "(2 + 0.1 * cos(pi * x) * sin(pi * y) - b)";
  const cells = Math.max(2, Math.round(Math.sqrt(nodes) / (degree + 1)));
  const [cfl, speed] = [0.2, 5];
  return {
    degree,
    mesh: {
      domain: [[-1, 1], [-1, 1]],
      cells,
      map: {
        x: "X + 0.05 * sin(pi * X) * sin(2 * pi * Y)",
        y: "Y + 0.05 * sin(2 * pi * X) * sin(pi * Y)",
      },
    },
    bottom: "0.3 * sin(pi * x) * cos(pi * y)",
    initial: { h, hu: `${h} * 0.3`, hv: `${h} * 0.2` },
    time: { end: steps * cfl * 2 / (cells * (degree + 1) * speed), cfl },
  };
}

export function curvedCase(degree: number, nodes: number, steps: number, volume = "split"): Case {
  return caseOf("esdgsem", `N = ${degree}`, { ...curvedFlow(degree, nodes, steps), volume });
}

/** The same through `custom`: with the fluxes of `esdgsem`, and with the dissipation that it derives. */
export function customCases(degree: number, nodes: number, steps: number): Case[] {
  const file = (name: string): object => ({
    file: join(PACKAGE_ROOT, "fixtures/data/systems", `${name}.yaml`),
  });
  const schemes = {
    "the same fluxes": "wintermeyer",
    "derived dissipation": "shallow-water-scheme",
  };
  return Object.entries(schemes).map(([label, scheme]) =>
    caseOf("custom", `N = ${degree}, ${label}`, {
      ...curvedFlow(degree, nodes, steps),
      equations: file("shallow-water"),
      scheme: file(scheme),
    })
  );
}

/** A typical run of each of the other solvers. */
export function otherCases(): Case[] {
  const setups = {
    moments: MOMENTS,
    "global-flux": GLOBAL_FLUX,
    swmhd: SWMHD,
    sphere: SPHERE,
    stochastic: STOCHASTIC,
  };
  return Object.entries(setups).map(([id, raw]) => caseOf(id, "typical", raw));
}
