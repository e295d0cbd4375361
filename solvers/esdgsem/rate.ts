/**
 * The semi-discrete scheme of Theorems 3 and 4, (5.76) and (5.98), as one kernel. With w the Lobatto
 * weights, and Js the length of a side's metric vector,
 *
 *     J w_i w_j dW/dt = - w_j (volume term along xi) - w_i (volume term along eta)
 *                       - on each side, w_m Js (F* + (0, n) (g/2) {h} [b])  +  J w_i w_j (forces)
 *
 * Artificial viscosity adds its terms (5.114) to these.
 *
 * Both elements at an interface compute its flux. That costs less than a second pass through memory.
 */

import { dot, type Expr, f, isZero, plus, times } from "../../formula/mod.ts";
import type {
  Cell,
  Index,
  KernelBuilder,
  Local,
  Machine,
  Table,
  Tally,
} from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { manufacturedSource } from "../common/physics/manufactured.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import {
  coriolisForce,
  entropyPotential,
  entropyVariables,
  frictionForce,
  mean,
  means,
  reflect,
  type Vector,
  type Water,
} from "../common/physics/shallow_water.ts";
import { eachLine } from "../common/scheme/lines.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { fluxInterface, sourceInterface } from "./fluxes.ts";
import type { ArtificialViscosity } from "./viscosity.ts";
import { VOLUME_TERMS } from "./volume.ts";

/** One element as the kernel works on it. */
export interface Work {
  k: KernelBuilder;
  elements: Elements;
  /** The state at a node, with the velocities that were computed once for it. */
  at(node: Index): Water;
  /** The weight of a line, or of a node on a side. */
  weight(m: Index): Expr;
  /** [h hu hv, node]: minus the right-hand side above. */
  residual: Local;
  /** The entropy that boundaries and sources supply. */
  supply: Cell;
}

/** Computes the velocities, and lowers the least depth so far. */
export function beginWork(
  k: KernelBuilder,
  elements: Elements,
  weights: Table,
  lowest: Cell,
): Work {
  const velocity = k.local(2, elements.nodes);
  watchDepth(k, lowest, elements.nodes, (node) => {
    const { h, u, v } = elements.loadWater(k, node);
    k.store(velocity.column(node), [u, v]);
    return h;
  });
  return {
    k,
    elements,
    at(node) {
      const [u, v] = k.load(velocity.column(node));
      return { ...elements.loadWater(k, node), u, v };
    },
    weight: (m) => elements.dimension === 1 ? f`1` : k.load(weights.at(m)),
    residual: k.local(3, elements.nodes),
    supply: k.variable(0),
  };
}

export function volumeTerms({ k, elements, at, weight, residual }: Work): void {
  const { points, Q, setup } = elements;
  eachLine(k, points, (line, axis, j) => {
    const W = line.map(at), a = line.map((node) => elements.loadMetric(k, axis, node));
    VOLUME_TERMS[setup.volume](k, { W, a }, Q, setup).forEach((term, i) => {
      if (axis === 0) k.store(residual.column(line[i]), times(weight(j), term));
      else k.accumulate(residual.column(line[i]), times(weight(j), term));
    });
  });
}

/** The numerical entropy flux {w} . F* - {Psi}, where the bottom is continuous. */
function entropyFlux(L: Water, R: Water, F: Expr[], n: Vector, g: number): Expr {
  const [wL, wR] = [L, R].map((W) => entropyVariables(W, g));
  const potential = mean(entropyPotential(L, n, g), entropyPotential(R, n, g));
  return f`${dot(means(wL, wR), F)} - ${potential}`;
}

function surfaceTerms({ k, elements, at, residual, supply }: Work): void {
  const { faces, setup } = elements;
  for (let side = 0; side < faces.sides; side++) {
    k.loop(faces.nodes, (m) => {
      const node = faces.node(side, m), orientation = side % 2 === 0 ? -1 : 1;
      const [nx, ny, length, b] = k.load(elements.sides.column(side, m));
      const n = elements.dimension === 1 ? [orientation, 0] : [nx, ny];
      const L = at(node);
      const outer = faces.outer(k, side, m, (U) => reflect(U, n));
      const R = elements.water(outer, b);

      const F = fluxInterface(L, R, n, orientation, setup);
      k.accumulate(residual.column(node), times(length, plus(F, sourceInterface(L, R, n, setup))));
      k.when(faces.isOpen(k, side), () => {
        k.accumulate(supply, f`${length} * ${entropyFlux(L, R, F, n, setup.gravity)}`, "-");
      });
    });
  }
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  problem: PlanarProblem,
  tally: Tally,
  viscosity?: ArtificialViscosity,
): Pick<Dynamics, "evaluate" | "supply"> {
  const { setup, faces, count } = elements, { gravity: g, coriolis, friction } = setup;
  const manufactured = manufacturedSource(problem, setup);
  const given = new NodalField(machine, elements.points, [coriolis, ...manufactured]);
  const supplied = faces.open || friction || !manufactured.every(isZero);
  const supply = supplied ? machine.array(count, []) : undefined;
  const weights = machine.table(elements.rule.weights);

  const kernel = machine.kernel("rate", count, (k) => {
    const work = beginWork(k, elements, weights, tally.at("lowest"));
    volumeTerms(work);
    surfaceTerms(work);
    viscosity?.addTerms(k, work.residual);
    k.loop(elements.nodes, (node) => {
      const W = work.at(node), mass = k.load(elements.mass.at(node));
      const [fc, ...source] = given.load(k, node);
      const working = plus(source, frictionForce(elements.wetted(W), friction, g));
      const transport = times(f`-1 / ${mass}`, k.load(work.residual.column(node)));
      k.store(elements.rate.column(node), [transport, working, coriolisForce(W, fc)].reduce(plus));
      k.accumulate(work.supply, f`${mass} * ${dot(entropyVariables(W, g), working)}`);
    });
    if (supply) k.store(supply.at(), k.load(work.supply));
  });

  return {
    supply,
    evaluate(t) {
      faces.setTime(t);
      given.setTime(t);
      viscosity?.prepare();
      kernel();
    },
  };
}
