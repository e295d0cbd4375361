/** A trial in this process: it sizes a run, builds its kernels, and shows what `verify` does not tell. */

import { Simulation } from "../harness/solve/stepping/simulation.ts";
import { type BackendName, Machine, openBackend } from "../kernels/mod.ts";
import { median } from "../support/numbers.ts";
import { type Case, parsed } from "./cases.ts";

export interface Trial {
  nodes: number;
  /** What its steps take once the code is warm. */
  seconds: number;
  /** In the kernels' arrays. */
  bytesPerNode: number;
  /** The final depth. */
  h: Float64Array;
}

export async function trialOf(of: Case, backend: BackendName): Promise<Trial> {
  const { solver, setup } = parsed(of), stamps: number[] = [];
  using machine = new Machine(await openBackend(backend));
  const time = { ...setup.time, samples: 1 };
  const simulation = await Simulation.prepare(machine, solver, { ...setup, time });
  await simulation.advance(() => stamps.push(performance.now()));
  stamps.push(performance.now());
  const steps = stamps.slice(1).map((end, i) => (end - stamps[i]) / 1000);
  const { run } = simulation, nodes = run.points.count;
  return {
    nodes,
    seconds: steps.length * median(steps.slice(steps.length / 2)),
    bytesPerNode: machine.bytes / nodes,
    h: run.variables(run.read()).h,
  };
}
