/**
 * The edge terms of (55), (56) and (59). L is inside and R outside, both in the basis of L's element,
 * and [[a]] is inside minus outside. With the line element l of (35), on a side where the reference
 * coordinate `axis` is `sign`,
 *
 *     l n = sign J g^axis        l t = k x l n = sign g_2 on xi = +-1, and -sign g_1 on eta = +-1
 *
 * As printed, (35) swaps the two line elements and (37) takes t along g^2 or g^1. Neither keeps the
 * identities that the proofs use: see the experiment `printed-formulas`.
 */

import { type Expr, f, type Term } from "../../formula/mod.ts";
import { fastestWave, type Fluid, massFlux, type Metric, thickness } from "./equations.ts";
import type { Setup } from "./setup.ts";

export interface Edge {
  axis: number;
  sign: number;
  metric: Metric;
}

export interface EdgeTerms {
  /** l (F^ - F) . n */
  mass: Expr;
  /** l ({{u}} - u) . t */
  circulation: Expr;
  /** G^ - G, which acts along l n. */
  potential: Expr;
}

/** l F . n */
export function normalFlux(W: Fluid, { axis, sign }: Edge, setup: Setup): Expr {
  return f`${sign} * ${massFlux(W, setup)[axis]}`;
}

/** |g_axis| / l */
function aspect({ axis, metric: { tensor } }: Edge): Expr {
  return f`sqrt(${tensor[1 - axis][1 - axis]} / ${tensor[axis][axis]})`;
}

/** The line element that is used, over the true one. */
export function lineFactor(edge: Edge, { variant }: Setup): Term {
  return variant === "swapped-line-elements" ? aspect(edge) : 1;
}

/** l u . t */
export function tangentialVelocity({ u, Ju }: Fluid, edge: Edge, { variant }: Setup): Expr {
  const { axis, sign } = edge;
  const along = variant === "contravariant-tangent"
    ? f`${Ju[1 - axis]} / ${aspect(edge)}`
    : u[1 - axis];
  return f`${axis === 0 ? sign : -sign} * ${along}`;
}

/** (60), over one denominator. */
function alpha(L: Fluid, R: Fluid, setup: Setup): Term {
  if (setup.flux === "ec") return 0;
  const [[cL, DL], [cR, DR]] = [L, R].map((W) => [fastestWave(W, setup), thickness(W, setup)]);
  const half = setup.variant === "negative-alpha" ? -0.5 : 0.5;
  return f`${half} * max(${cL} * ${DR}, ${cR} * ${DL}) / (${DL} * ${DR})`;
}

/** From the fluxes (57) and (58), and the mean velocity of (59). */
export function edgeTerms(L: Fluid, R: Fluid, edge: Edge, setup: Setup): EdgeTerms {
  const { axis, metric: { tensor, inverseJ } } = edge;
  const jump = (of: typeof normalFlux): Expr => f`${of(L, edge, setup)} - ${of(R, edge, setup)}`;
  const unseen = setup.variant === "no-bottom-jump" ? f`${L.b} - ${R.b}` : 0;
  const [dF, dG] = [jump(normalFlux), f`${L.G} - ${R.G} - ${setup.gravity} * ${unseen}`];
  const du = setup.variant === "no-vorticity-jump" ? 0 : jump(tangentialVelocity);
  const inverseL = f`sqrt(${inverseJ} / ${tensor[axis][axis]})`, factor = lineFactor(edge, setup);
  return {
    mass: f`${factor} * (${setup.beta} * ${dG} / ${inverseL} - ${dF} / 2)`,
    circulation: f`${factor} * ${du} * -0.5`,
    potential: f`${factor} * (${alpha(L, R, setup)} * ${dF} * ${inverseL} - ${dG} / 2)`,
  };
}
