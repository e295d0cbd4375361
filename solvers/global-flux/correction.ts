/**
 * The cell entropy correction of Section 5: a viscosity (51) whose coefficient (58) gives each element
 * the entropy balance (59). In two dimensions there is one coefficient, and the sums take in both axes.
 */

import { dot, type Expr, f, minus, sum, times, ZERO } from "../../formula/mod.ts";
import {
  entropyLeaving,
  entropyVariables,
  fluxPhysical,
  type Water,
} from "../common/physics/shallow_water.ts";
import { eachLine } from "../common/scheme/lines.ts";
import { entropyFlux, inverseHessian } from "./equations.ts";
import { entropyFluxInterface } from "./fluxes.ts";
import { derivativeOf, eachComponent, weakDerivativeOf } from "./operators.ts";
import type { Setup } from "./setup.ts";
import type { Contact, Work } from "./work.ts";

/** Of each of the n fluxes in a derivative. */
const ROUNDINGS = 2;

/** The state as the entropy sees it. */
function seen(W: Water, { variant }: Setup): Water {
  return variant === "partial-entropy" ? { ...W, b: ZERO } : W;
}

/**
 * Adds a side's share to Psi - Phi. For (65) that is the numerical entropy flux. For (66) the integral
 * of W . G_x is in both Psi and Phi, so only jumps remain, and a steady state has none.
 */
export function balanceSide({ k, setup, imbalance, cancelled }: Work, contact: Contact): void {
  const { n, weight, stated, flux } = contact, g = setup.gravity;
  const [L, R] = [seen(contact.L, setup), seen(contact.R, setup)];
  const between = entropyFluxInterface(L, R, n, setup);
  const numerical = f`if(${stated}, ${entropyLeaving(L, flux, n, g)}, ${between})`;
  const fluctuation = minus(flux, fluxPhysical(L, n, g));
  const share = setup.correction === "analytic"
    ? numerical
    : f`${numerical} - ${entropyFlux(L, n, g)} - ${dot(entropyVariables(L, g), fluctuation)}`;
  k.accumulate(imbalance, f`${weight} * ${share}`);
  if (k.epsilon === Number.EPSILON) return;
  const terms = entropyVariables(L, g).map((w, c) => f`abs(${w} * ${flux[c]})`);
  k.accumulate(cancelled, f`${weight} * ${sum(terms)}`);
}

/**
 * The numerator of (58). The floor of Remark 7 keeps a double's round-off in it harmless, but would
 * turn a single's into a viscosity of either sign. So in single precision that counts as 0.
 */
function significant({ k, elements, imbalance, cancelled }: Work): Expr {
  const value = k.load(imbalance);
  if (k.epsilon === Number.EPSILON) return value;
  const noise = f`${ROUNDINGS * elements.n * k.epsilon} * ${k.load(cancelled)}`;
  return f`if(abs(${value}) > ${noise}, ${value}, 0)`;
}

/** Subtracts alpha D_i / w_i from the rate. */
export function correct(work: Work): void {
  const { k, elements, setup, rate, imbalance } = work;
  const { operators, perWidth, nodes, mass } = elements, g = setup.gravity;
  const variables = k.local(3, nodes), viscous = k.local(3, nodes), norm = k.variable(0);

  k.loop(nodes, (node) => {
    const w = entropyVariables(seen(work.at(node), setup), g);
    k.store(variables.column(node), w);
    if (setup.correction !== "analytic") return;
    k.accumulate(imbalance, f`${k.load(mass.at(node))} * ${dot(w, k.load(rate.column(node)))}`);
  });
  if (setup.correction === "analytic") k.accumulate(imbalance, k.load(work.sourced), "-");

  eachLine(k, elements.points, (line, axis) => {
    const w = line.map((node) => k.load(variables.column(node)));
    const z = eachComponent(w, (values) => times(perWidth[axis], derivativeOf(operators, values)));
    const A0z = line.map((node, i) => inverseHessian(work.at(node), z[i], g));
    const terms = eachComponent(
      A0z,
      (values) => times(perWidth[axis], weakDerivativeOf(operators, values)),
    );
    line.forEach((node, i) => {
      k.accumulate(norm, f`${k.load(mass.at(node))} * ${dot(z[i], A0z[i])}`);
      if (axis === 0) k.store(viscous.column(node), terms[i]);
      else k.accumulate(viscous.column(node), terms[i]);
    });
  });

  // (58), with the floor of Remark 7.
  const alpha = k.variable(
    f`${significant(work)} / max(${k.load(norm)}, ${setup.correction_floor})`,
  );
  k.loop(nodes, (node) => {
    k.accumulate(rate.column(node), times(k.load(alpha), k.load(viscous.column(node))), "-");
  });
}
