/**
 * The semi-discrete scheme of Theorems 3 and 4, (5.76) and (5.98), as one kernel. With w the Lobatto
 * weights, and Js the length of a side's metric vector,
 *
 *     J w_i w_j dW/dt = - w_j (volume term along xi) - w_i (volume term along eta)
 *                       - on each side, w_m Js (F* + (0, n) (g/2) {h} [b])  +  J w_i w_j (forces)
 *
 * Artificial viscosity adds its terms (5.114) to these. The balanced scheme of `shore/` has other volume
 * terms and another F*. A side that states a discharge or a level takes the flux of its own state.
 */

import { dot, type Expr, f, isZero, minus, ONE, plus, times, ZERO } from "../../formula/mod.ts";
import type { Machine, Tally } from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { manufacturedSource } from "../common/physics/manufactured.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import {
  coriolisForce,
  entropyLeaving,
  entropyPotential,
  entropyVariables,
  fluxPhysical,
  frictionForce,
  frictionRate,
  mean,
  means,
  reflect,
  type Vector,
  type Water,
} from "../common/physics/shallow_water.ts";
import type { Blending } from "../common/scheme/blending.ts";
import { Account, intakeOf } from "../common/scheme/intake.ts";
import { eachSideNode, storeLines, storeRate } from "../common/scheme/split_form.ts";
import type { Dynamics } from "../solver.ts";
import type { Elements } from "./elements.ts";
import { fluxInterface, sourceInterface } from "./fluxes.ts";
import { filmsSetStep, isBalanced, type Setup } from "./setup.ts";
import { fluxFace, ownPressure } from "./shore/fluxes.ts";
import { frictionOf } from "./shore/friction.ts";
import { blendedTerms } from "./shore/volume.ts";
import type { ArtificialViscosity } from "./viscosity.ts";
import { VOLUME_TERMS } from "./volume.ts";
import { beginWork, type Work } from "./work.ts";

export function volumeTerms(work: Work): void {
  const { k, elements: { Q, setup }, weights } = work;
  storeLines(work, weights, (line) => VOLUME_TERMS[setup.volume](k, line, Q, setup));
}

/** The numerical entropy flux {w} . F* - {Psi}, where the bottom is continuous. */
function entropyFlux(L: Water, R: Water, F: Expr[], n: Vector, g: number): Expr {
  const [wL, wR] = [L, R].map((W) => entropyVariables(W, g));
  const potential = mean(entropyPotential(L, n, g), entropyPotential(R, n, g));
  return f`${dot(means(wL, wR), F)} - ${potential}`;
}

/**
 * What a side takes from its node; and the part of a conservative flux that this leaves out, since the
 * volume terms leave it out too.
 */
function sideTerms(L: Water, R: Water, n: Vector, orientation: number, setup: Setup): Expr[][] {
  if (isBalanced(setup)) {
    return [fluxFace(L, R, n, ONE, setup)[0], ownPressure(L, n, setup.gravity)];
  }
  const F = fluxInterface(L, R, n, orientation, setup);
  return [plus(F, sourceInterface(L, R, n, setup)), [ZERO, ZERO, ZERO]];
}

function surfaceTerms(work: Work, account: Account): void {
  const { k, elements, at, residual } = work, { faces, setup } = elements, g = setup.gravity;
  eachSideNode(work, ({ side, m, node, n, orientation, length, b }) => {
    const L = at(node);
    const outer = faces.outer(k, side, m, (U) => reflect(U, n));
    const R = elements.water(outer, b);

    const [between, omitted] = sideTerms(L, R, n, orientation, setup);
    const stated = faces.isStated(k, side), own = minus(fluxPhysical(R, n, g), omitted);
    const term = between.map((value, c) => f`if(${stated}, ${own[c]}, ${value})`);
    k.accumulate(residual.column(node), times(length, term));
    k.when(faces.isOpen(k, side), () => {
      const F = plus(term, omitted);
      const entropy = f`if(${stated}, ${entropyLeaving(L, F, n, g)}, ${
        entropyFlux(L, R, F, n, g)
      })`;
      account.leaves(length, entropy, F[0]);
    });
  });
}

/** With `blending`, the volume terms and the friction are those of the balanced scheme. */
export function rateOf(
  machine: Machine,
  elements: Elements,
  problem: PlanarProblem,
  tally: Tally,
  { viscosity, blending }: { viscosity?: ArtificialViscosity; blending?: Blending },
): Pick<Dynamics, "evaluate" | "supply" | "inflow" | "beforeUpdate"> {
  const { setup, faces, forces, count } = elements, g = setup.gravity;
  const manufactured = manufacturedSource(problem, setup);
  const given = new NodalField(machine, elements.points, manufactured);
  const intake = intakeOf(machine, elements, !manufactured.every(isZero));
  const weights = machine.table(elements.rule.weights);

  const kernel = machine.kernel("rate", count, (k) => {
    const work = beginWork(k, elements, weights, tally.at("lowest")),
      account = new Account(k, intake);
    if (blending) blendedTerms(work, blending.load(k));
    else volumeTerms(work);
    surfaceTerms(work, account);
    viscosity?.addTerms(k, work.residual);
    const film = filmsSetStep(setup) && tally.at("speedOfFriction");
    if (film) k.store(film, 0);
    storeRate(work, (W, node, mass) => {
      const { coriolis, friction, rain } = forces.load(k, node);
      if (film) k.accumulate(film, frictionRate(elements.wetted(W), friction, g), "max");
      const drag = frictionForce(elements.wetted(W), blending ? undefined : friction, g);
      const working = [given.load(k, node), drag, [rain, ZERO, ZERO]].reduce(plus);
      account.gains(mass, entropyVariables(W, g), working, rain);
      return [working, coriolisForce(W, coriolis)];
    });
    account.close();
  });

  return {
    ...intake,
    beforeUpdate: blending && setup.friction && frictionOf(machine, elements, intake.supply!),
    evaluate(t) {
      faces.setTime(t);
      forces.setTime(t);
      given.setTime(t);
      blending?.detect();
      viscosity?.prepare();
      kernel();
    },
  };
}
