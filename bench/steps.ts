/** Timing whole steps: every stage, the choice of the step, and the record of the entropy. */

import { Simulation } from "../harness/solve/stepping/simulation.ts";
import { type BackendName, Machine, openBackend } from "../kernels/mod.ts";
import { INTEGRATORS } from "../numerics/runge_kutta.ts";
import type { Case } from "./cases.ts";

/** Steps are timed this many together, and the fastest such stretch counts. */
export const STRETCH = 8;

export interface Timing {
  nodes: number;
  /** Per node and stage. */
  nanoseconds: number;
  bytesPerNode: number;
  /** Laying out the mesh and the arrays, and building the kernels. */
  setupSeconds: number;
  /** The final depth. */
  h: Float64Array;
}

export async function timeSteps(
  { solver, setup }: Case,
  backend: BackendName,
  threads = 1,
): Promise<Timing> {
  using machine = new Machine(await openBackend(backend));
  const started = performance.now();
  const simulation = await Simulation.prepare(machine, solver, setup);
  const setupSeconds = (performance.now() - started) / 1000;
  machine.useThreads(threads);
  const stamps: number[] = [];
  await simulation.advance(() => stamps.push(performance.now()));

  const stretch = Math.min(STRETCH, stamps.length - 1);
  const fastest = stamps.slice(stretch).reduce(
    (least, end, i) => Math.min(least, end - stamps[i]),
    Infinity,
  );
  const { run } = simulation, nodes = run.points.count;
  return {
    nodes,
    nanoseconds: 1e6 * fastest /
      (stretch * INTEGRATORS[setup.time.integrator].stages.length * nodes),
    bytesPerNode: machine.bytes / nodes,
    setupSeconds,
    h: run.variables(run.read()).h,
  };
}
