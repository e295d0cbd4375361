/** The problems that are timed. A run's length is set as it is timed; its samples are the default ones. */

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
  solver: string;
  /** As in an experiment file, with an end that some tens of steps reach. */
  setup: { time: { end: number }; [key: string]: unknown };
}

export function parsed({ solver, setup }: Case): { solver: Solver; setup: CommonSetup } {
  const { value, flaws } = parseSetup({ solver, setup, folder: "." });
  if (value?.solver) return value;
  throw new Error(`the benchmark of ${solver} is malformed: ${flaws?.[0].message}`);
}

/** The same case, `factor` times as long. */
export function longer(of: Case, factor: number): Case {
  const { time } = of.setup;
  return { ...of, setup: { ...of.setup, time: { ...time, end: time.end * factor } } };
}

/** Along each side of a square of about this many nodes. */
function cellsFor(degree: number, nodes: number): number {
  return Math.max(2, Math.round(Math.sqrt(nodes) / (degree + 1)));
}

/** A smooth flow over a smooth bottom, on a periodic curved mesh. On any mesh it takes as many steps. */
export function curvedCase(degree: number, nodes: number, more: object = {}, cfl = 0.2): Case {
  const h = "(2 + 0.1 * cos(pi * x) * sin(pi * y) - b)", cells = cellsFor(degree, nodes);
  const [steps, speed] = [12, 5];
  const time = { end: steps * cfl * 2 / (cells * (degree + 1) * speed), cfl };
  const map = {
    x: "X + 0.05 * sin(pi * X) * sin(2 * pi * Y)",
    y: "Y + 0.05 * sin(2 * pi * X) * sin(pi * Y)",
  };
  return {
    label: `N = ${degree}`,
    solver: "esdgsem",
    setup: {
      degree,
      mesh: { domain: [[-1, 1], [-1, 1]], cells, map },
      bottom: "0.3 * sin(pi * x) * cos(pi * y)",
      initial: { h, hu: `${h} * 0.3`, hv: `${h} * 0.2` },
      time,
      ...more,
    },
  };
}

/** A dam break among the three mounds of Wintermeyer's thesis, (7.15): dry land, viscosity and friction. */
export function terrainCase(nodes: number): Case {
  const rows = cellsFor(3, nodes / 2.5);
  return {
    label: "terrain",
    solver: "esdgsem",
    setup: {
      mesh: { domain: [[0, 75], [0, 30]], cells: [Math.round(2.5 * rows), rows] },
      boundary: "wall",
      bottom: "max(0, 1 - 0.1 * hypot(x - 30, y - 22.5), 1 - 0.1 * hypot(x - 30, y - 7.5), " +
        "2.8 - 0.28 * hypot(x - 47.5, y - 15))",
      initial: { surface: "if(x < 15, 1.875, 0.5)" },
      viscosity: { strength: 0.2 },
      friction: { manning: 0.018 },
      dry: { tolerance: 1e-4, max_speed: 10 },
      time: { end: 25 / rows ** 2 },
    },
  };
}

/** A wave that a source keeps up, whose sines the kernel takes at every node and stage. */
export function manufacturedCase(nodes: number): Case {
  const cells = cellsFor(3, nodes);
  return {
    label: "manufactured",
    solver: "esdgsem",
    setup: {
      mesh: { domain: [[-1, 1], [-1, 1]], cells },
      bottom: "2 + 0.5 * sin(2 * pi * x)",
      exact: { surface: "8 + cos(pi * (x + y - t))", u: 0.5, v: 1.5 },
      manufactured: true,
      time: { end: 0.15 / cells },
    },
  };
}

/** The curved case through `custom`: with the fluxes of `esdgsem`, and with the dissipation that it derives. */
export function customCases(degree: number, nodes: number): Case[] {
  const file = (name: string): object => ({
    file: join(PACKAGE_ROOT, "fixtures/data/systems", `${name}.yaml`),
  });
  const schemes = {
    "the same fluxes": "wintermeyer",
    "derived dissipation": "shallow-water-scheme",
  };
  // Where every jump is damped, a longer step is unstable.
  const cfl = Math.min(0.2, 1 / degree);
  return Object.entries(schemes).map(([label, scheme]) => ({
    ...curvedCase(degree, nodes, { equations: file("shallow-water"), scheme: file(scheme) }, cfl),
    solver: "custom",
    label: `N = ${degree}, ${label}`,
  }));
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
  return Object.entries(setups).map(([solver, setup]) => ({ solver, label: "typical", setup }));
}
