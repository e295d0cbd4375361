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

import { type Expr, f, isZero, plus, times, ZERO } from "../../formula/mod.ts";
import {
  type Cell,
  type KernelBuilder,
  type Machine,
  stride,
  type Table,
  type Tally,
} from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { mean } from "../common/physics/shallow_water.ts";
import type { Blending } from "../common/scheme/blending.ts";
import { Account, intakeOf } from "../common/scheme/intake.ts";
import { watchDepth } from "../common/scheme/monitor.ts";
import {
  addPairs,
  eachSideNode,
  storeRate,
  type Work as SplitWork,
} from "../common/scheme/split_form.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { entropyVariables, manufacturedSource, reflect, sourceOf, water } from "./equations.ts";
import {
  entropyFluxes,
  fluctuationsConservative,
  fluctuationsInterface,
  type Node,
  withFlux,
} from "./fluxes.ts";

/** `at` has the velocities and the flux, which were computed once for each node. */
type Work = SplitWork<Node, Elements>;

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
  };
}

/** Since Q_mi = -Q_im and D-(U_m, U_i) = -D+(U_i, U_m), each pair is visited once. */
function volumeTerms(work: Work, Q: Table, beta: Expr): void {
  addPairs(work, Q, ({ L, R, Qim }) => {
    const weight = f`2 * (1 - ${beta}) * ${Qim}`;
    return fluctuationsConservative(L, R, work.elements.model).map((D) => times(weight, D));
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

function surfaceTerms(work: Work, account: Account): void {
  const { k, elements: { faces, model }, at, residual } = work;
  eachSideNode(work, ({ side, m, node, orientation: outward, b }) => {
    const left = side === 0, beyond = water(faces.outer(k, side, m, reflect), b);
    const [inner, outer] = [at(node), withFlux(beyond, model)];
    const [L, R] = left ? [outer, inner] : [inner, outer];

    const [Dminus, Dplus] = fluctuationsInterface(L, R, model);
    // On a stated side, mass and momentum take the whole jump from the state on the boundary.
    const stated = faces.isStated(k, side), whole = plus(Dminus, Dplus);
    const D = (left ? Dplus : Dminus).map((part, c) =>
      c < 2 ? f`if(${stated}, ${whole[c]}, ${part})` : part
    );
    k.accumulate(residual.column(node), D);
    k.when(faces.isOpen(k, side), () => {
      const between = mean(...entropyFluxes(L, R, [Dminus, Dplus], model));
      const own = entropyFluxes(L, R, [D, D], model)[left ? 1 : 0];
      const mass = f`${inner.hu} + ${outward} * ${D[0]}`;
      account.leaves(f`${outward}`, f`if(${stated}, ${own}, ${between})`, mass);
    });
  });
}

export function rateOf(
  machine: Machine,
  elements: Elements,
  problem: PlanarProblem,
  tally: Tally,
  blending?: Blending,
): Pick<Dynamics, "evaluate" | "supply" | "inflow"> {
  const { model, faces, forces, count, n } = elements;
  const manufactured = manufacturedSource(problem, model);
  const given = new NodalField(machine, elements.points, manufactured);
  const intake = intakeOf(
    machine,
    elements,
    Boolean(model.friction) || !manufactured.every(isZero),
  );
  const Q = machine.table(elements.Q.flat(), [n, n]);

  const kernel = machine.kernel("rate", count, (k) => {
    const work = beginWork(k, elements, tally.at("lowest")), account = new Account(k, intake);
    const beta = blending?.load(k) ?? ZERO;
    volumeTerms(work, Q, beta);
    subcellTerms(work, beta);
    surfaceTerms(work, account);
    storeRate(work, (W, node, mass) => {
      const local = forces.load(k, node), S = plus(given.load(k, node), sourceOf(W, model, local));
      account.gains(mass, entropyVariables(W, model), S, local.rain);
      return [S];
    });
    account.close();
  });

  return {
    ...intake,
    evaluate(t) {
      faces.setTime(t);
      forces.setTime(t);
      given.setTime(t);
      blending?.detect();
      kernel();
    },
  };
}
