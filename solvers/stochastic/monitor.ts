/**
 * What is measured at every step, and the length of step that follows from it. The L_m are orthogonal,
 * so the energy (3.9) and its rate are sums over coefficients.
 */

import { times } from "../../formula/mod.ts";
import type { ItemArray, Kernel, Machine } from "../../kernels/mod.ts";
import { doublesOf, listOf } from "../../support/lists.ts";
import { monitorTally, nodalMonitor } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import { type Elements, valueOf } from "./elements.ts";
import { entropy, entropyVariables, productsIn, waveSpeed } from "./equations.ts";

/** What the rate needs of the energy, to reckon how much of it boundaries and sources supply. */
export interface Energy {
  /** The weight of an item's copy; and [m], that times the diagonal of the mass matrix. */
  share: ItemArray;
  mass: ItemArray;
  /** [V, m]: the L2 projection of the entropy variables, which `prepare` fills. */
  variables: ItemArray;
  prepare: Kernel;
}

export function monitorOf(
  machine: Machine,
  elements: Elements,
): Pick<Dynamics, "monitor" | "unitStep"> & { energy: Energy } {
  const { K, n, Q, cells, count, dx, chaos, tables, state, rate, bottom, velocity } = elements;
  const g = elements.setup.gravity, tally = monitorTally(machine, count);
  const shares = doublesOf(count, (item) => elements.ensemble.weights[Math.floor(item / cells)]);
  const mass = machine.array(count, [n])
    .write(doublesOf(count * n, (i) => shares[Math.floor(i / n)] * dx / (2 * (i % n) + 1)));
  const variables = machine.array(count, state.shape), speed = machine.array(count, []);

  const prepare = machine.kernel("entropy variables", count, (k) => {
    const { h, w } = elements.loadWater(k), u = elements.load(k, velocity);
    const uu = k.local(K, n);
    k.loop(n, (m) => k.store(uu.column(m), listOf(K, () => 0)));
    k.loop(Q, (i) => {
      const here = valueOf(u, elements.loadBasis(k, i));
      const [square] = productsIn(k, chaos)([here, here]);
      k.load(tables.analysis.column(i)).forEach((part, m) =>
        k.accumulate(uu.column(m), times(part, square))
      );
    });
    for (let m = 0; m < n; m++) {
      k.store(variables.column(m), entropyVariables(w[m], u[m], k.load(uu.column(m)), g));
    }
    // The step follows the cell means, as in the deterministic code of Fu that the paper extends.
    k.store(speed.at(), waveSpeed(k, tables.speedNodes, h[0], u[0], g));
  });

  const sums = nodalMonitor(machine, { state, rate, tally }, (k, U, m) => ({
    weight: k.load(mass.at(m)),
    entropy: entropy(
      U.slice(0, K),
      U.slice(K),
      k.load(velocity.column(m)),
      k.load(bottom.column(m)),
      g,
    ),
    w: k.load(variables.column(m)),
    speed: k.load(speed.at()),
  }));
  const run = (): void => {
    prepare();
    sums.run();
  };
  const share = machine.array(count, []).write(shares);
  return {
    monitor: { tally, run },
    unitStep: () => dx / tally.read("speed"),
    energy: { share, mass, variables, prepare },
  };
}
