/**
 * The semi-discrete scheme (51), blended with finite volumes on the subcells, as one kernel. With w
 * the Lobatto weights and Q = diag(w) D,
 *
 *     w_i (dx / 2) dU_i/dt = - (1 - beta) sum over m of 2 Q_im D-_EC(U_i, U_m)
 *                            - beta (D-_ES(U_i, U_i+1) + D+_ES(U_i-1, U_i)), within the element
 *                            - D+_ES from the left face - D-_ES from the right  +  w_i (dx / 2) S
 *
 * The code of one pair of nodes grows with the cube of the moments, so pairs are looped over.
 */

import { dot, type Expr, f, isZero, plus, times, ZERO } from "../../formula/mod.ts";
import {
  type Cell,
  type Index,
  type KernelBuilder,
  type Local,
  type Machine,
  stride,
  type Table,
  type Tally,
} from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { stiffness } from "../../numerics/operators.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { mean } from "../common/physics/shallow_water.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import type { Dynamics } from "../solver.ts";
import type { Blending } from "./blending.ts";
import type { Elements } from "./elements.ts";
import {
  entropyVariables,
  frictionForce,
  manufacturedSource,
  reflect,
  water,
} from "./equations.ts";
import {
  entropyFluxes,
  fluctuationsConservative,
  fluctuationsInterface,
  type Node,
  withFlux,
} from "./fluxes.ts";

/** One element as the kernel works on it. */
interface Work {
  k: KernelBuilder;
  elements: Elements;
  /** The state at a node, with the velocities and the flux that were computed once for it. */
  at(node: Index): Node;
  /** [variable, node]: minus the right-hand side above, but for S. */
  residual: Local;
  /** The entropy that boundaries and sources supply. */
  supply: Cell;
}

/** Computes velocities and fluxes, and lowers the least depth so far. */
function beginWork(k: KernelBuilder, elements: Elements, lowest: Cell): Work {
  const { n, model, state: { shape } } = elements;
  const velocity = k.local(model.moments + 1, n);
  const [flux, residual] = [k.local(...shape), k.local(...shape)];
  watchDepth(k, lowest, n, (node) => {
    const W = withFlux(elements.loadWater(k, node), model);
    k.store(velocity.column(node), [W.u, ...W.a]);
    k.store(flux.column(node), W.flux);
    k.store(residual.column(node), W.flux.map(() => 0));
    return W.h;
  });
  return {
    k,
    elements,
    at(node) {
      const [u, ...a] = k.load(velocity.column(node));
      return { ...elements.loadWater(k, node), u, a, flux: k.load(flux.column(node)) };
    },
    residual,
    supply: k.variable(0),
  };
}

/** Since Q_mi = -Q_im and D-(U_m, U_i) = -D+(U_i, U_m), each pair is visited once. */
function volumeTerms(
  { k, elements: { n, model }, at, residual }: Work,
  Q: Table,
  beta: Expr,
): void {
  k.loop(n - 1, (i) => {
    const L = at(i);
    k.loop([stride(i, 1, 1), n], (m) => {
      const weight = f`2 * (1 - ${beta}) * ${k.load(Q.at(i, m))}`;
      const [Dminus, Dplus] = fluctuationsConservative(L, at(m), model);
      k.accumulate(residual.column(i), times(weight, Dminus));
      k.accumulate(residual.column(m), times(weight, Dplus));
    });
  });
}

function subcellTerms({ k, elements: { n, model }, at, residual }: Work, beta: Expr): void {
  k.when(f`${beta} > 0`, () => {
    k.loop(n - 1, (i) => {
      const next = stride(i, 1, 1);
      const [Dminus, Dplus] = fluctuationsInterface(at(i), at(next), model);
      k.accumulate(residual.column(i), times(beta, Dminus));
      k.accumulate(residual.column(next), times(beta, Dplus));
    });
  });
}

function surfaceTerms({ k, elements, at, residual, supply }: Work): void {
  const { faces, outerBottom, model } = elements;
  for (let side = 0; side < faces.sides; side++) {
    const node = faces.node(side, 0), left = side === 0;
    const beyond = water(faces.outer(k, side, 0, reflect), k.load(outerBottom.at(0, side, 0)));
    const [inner, outer] = [at(node), withFlux(beyond, model)];
    const [L, R] = left ? [outer, inner] : [inner, outer];

    const [Dminus, Dplus] = fluctuationsInterface(L, R, model);
    k.accumulate(residual.column(node), left ? Dplus : Dminus);
    k.when(faces.isOpen(k, side), () => {
      k.accumulate(supply, mean(...entropyFluxes(L, R, [Dminus, Dplus], model)), left ? "+" : "-");
    });
  }
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  problem: PlanarProblem,
  tally: Tally,
  blending?: Blending,
): Pick<Dynamics, "evaluate" | "supply"> {
  const { model, faces, count, n } = elements;
  const manufactured = manufacturedSource(problem, model);
  const given = new NodalField(machine, elements.points, manufactured);
  const supplied = faces.open || model.friction || !manufactured.every(isZero);
  const supply = supplied ? machine.array(count, []) : undefined;
  const Q = machine.table(stiffness(elements.rule).flat(), [n, n]);

  const kernel = machine.kernel("rate", count, (k) => {
    const work = beginWork(k, elements, tally.at("lowest"));
    const beta = blending?.load(k) ?? ZERO;
    if (blending) k.store(blending.used.at(), beta);
    volumeTerms(work, Q, beta);
    subcellTerms(work, beta);
    surfaceTerms(work);
    k.loop(n, (node) => {
      const W = work.at(node), mass = k.load(elements.mass.at(node));
      const S = plus(given.load(k, node), frictionForce(W, model));
      const transport = times(f`-1 / ${mass}`, k.load(work.residual.column(node)));
      k.store(elements.rate.column(node), plus(transport, S));
      if (supply) k.accumulate(work.supply, f`${mass} * ${dot(entropyVariables(W, model), S)}`);
    });
    if (supply) k.store(supply.at(), k.load(work.supply));
  });

  return {
    supply,
    evaluate(t) {
      faces.setTime(t);
      given.setTime(t);
      blending?.detect();
      kernel();
    },
  };
}
