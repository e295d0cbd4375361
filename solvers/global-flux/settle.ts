/**
 * The key `settle`, for Appendix B. The steady state of the plain scheme jumps at every interface and
 * cannot be marched from one end, so it is found by running that scheme before t = 0.
 */

import { f, times, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { extent } from "../../numerics/quadrature.ts";
import { INTEGRATORS, stageUpdates } from "../../numerics/runge_kutta.ts";
import { InputError } from "../../support/errors.ts";
import { figure } from "../../support/words.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { water } from "../common/physics/shallow_water.ts";
import { monitorTally } from "../common/scheme/monitor.ts";
import type { Discretisation } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { fastestWave } from "./equations.ts";
import { stepFor } from "./monitor.ts";
import { rateOf } from "./rate.ts";
import type { Settling, Setup } from "./setup.ts";

/** Nodes times steps: about a minute, during which a run shows no progress. */
const MOST_WORK = 1e9;

/** `start` settles the state and then perturbs it. The field `settled` is the depth in between. */
export function settlingOf(
  machine: Machine,
  elements: Elements,
  setup: Setup,
  { time, perturbation, ...scheme }: Settling,
  problem: PlanarProblem,
): Pick<Discretisation, "start" | "results"> {
  const { count, nodes, points, state, rate, widths, dimension } = elements;
  problem.requireDimension("settle", [perturbation]);
  const [speeds, added] = points.sample([
    fastestWave(water(problem.initial, ZERO), setup.gravity, dimension),
    perturbation,
  ]);
  const steps = Math.ceil(time / (setup.time.cfl * stepFor(setup, widths, extent(speeds)[1])));
  if (steps * points.count > MOST_WORK) {
    const message = `this takes ${figure(steps)} steps; settle for less long`;
    throw new InputError(message, ["settle", "time"]);
  }

  const uncorrected: Setup = { ...setup, ...scheme, correction: "none" };
  // The depths met on the way are no part of the run, so they go to a tally of their own.
  const unread = monitorTally(machine, count);
  const { evaluate } = rateOf(machine, elements, uncorrected, problem, unread);
  const stages = stageUpdates(machine, INTEGRATORS.rk4, machine.uniform(time / steps), state, rate);
  const pulse = machine.array(count, [nodes]).write(added), settled = machine.array(count, [nodes]);
  const perturb = machine.kernel("perturb", count, (k) => {
    k.loop(nodes, (node) => {
      const U = k.load(state.column(node));
      k.store(settled.at(node), U[0]);
      k.store(state.column(node), times(f`1 + ${k.load(pulse.at(node))} / ${U[0]}`, U));
    });
  });

  return {
    start() {
      for (let stage = 0; stage < steps * stages.length; stage++) {
        evaluate(0);
        stages[stage % stages.length]();
      }
      perturb();
    },
    results: () => ({ fields: { settled: settled.read() } }),
  };
}
