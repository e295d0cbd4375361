/**
 * The volume terms of the balanced scheme. Each line of nodes, of weight w_j, takes from J w_i w_j dW_i/dt
 *
 *     w_j ( (1 - alpha) sum over m of 2 Q_im G(i, m)  +  alpha (F(i, i+1) - F(i-1, i)) )
 *
 * with the pair term G and the face flux F of `fluxes.ts`. Any alpha in [0, 1] keeps mass and
 * dissipates energy. An element that holds a dry node has alpha = 1, which keeps its shore at rest.
 */

import { dot, type Expr, f, minus, plus, times, ZERO } from "../../../formula/mod.ts";
import type { Index, KernelBuilder } from "../../../kernels/mod.ts";
import type { Matrix } from "../../../numerics/operators.ts";
import { means, type Vector, type Water } from "../../common/physics/shallow_water.ts";
import { shareOf } from "../../common/scheme/blending.ts";
import { eachLine } from "../../common/scheme/lines.ts";
import type { Elements } from "../elements.ts";
import { energiesOf } from "../indicator.ts";
import type { Dry } from "../setup.ts";
import type { Work } from "../work.ts";
import { fluxFace, fluxPair, type Sides } from "./fluxes.ts";

/** An element's own alpha: 1 at a shore, and elsewhere from the smoothness of h^3. */
export function ownShare(k: KernelBuilder, elements: Elements, dry: Dry): Expr {
  const { state, nodes, setup } = elements;
  if (setup.variant === "no-subcells") return ZERO;
  const lowest = k.variable(k.load(state.at(0, 0)));
  k.loop(nodes, (node) => k.accumulate(lowest, k.load(state.at(0, node)), "min"));
  const wet = f`${k.load(lowest)} > ${dry.tolerance}`;
  if (!dry.shock_capturing) return f`if(${wet}, 0, 1)`;
  const alpha = k.variable(1);
  k.when(wet, () => k.store(alpha, shareOf(energiesOf(k, elements, ({ h }) => f`${h}^3`))));
  return k.load(alpha);
}

/**
 * The vectors of the faces between a line's nodes: nu_i = a_0 + the sum of (Q a)_l up to l = i. They keep
 * a uniform flow uniform on a curved element, and are a itself on a straight one.
 */
function subcellVectors(a: Vector[], Q: Matrix): Vector[] {
  let nu = a[0];
  return Q.slice(0, -1).map((row, l) =>
    nu = plus(nu, [0, 1].map((c) => dot(row, a.map((other) => f`${other[c]} - ${a[l][c]}`))))
  );
}

export function blendedTerms({ k, elements, at, weight, residual }: Work, alpha: Expr): void {
  const { points, nodes, Q, setup } = elements;
  const overLines = (
    share: Expr,
    visit: (W: Water[], a: Vector[], pass: (i: number, m: number, flux: Sides) => void) => void,
  ): void =>
    k.when(f`${share} > 0`, () =>
      eachLine(k, points, (line: Index[], axis, j) => {
        const totals = line.map(() => [ZERO, ZERO, ZERO]);
        const a = line.map((node) => elements.loadMetric(k, axis, node));
        visit(line.map(at), a, (i, m, [atL, atR]) => {
          [totals[i], totals[m]] = [plus(totals[i], atL), minus(totals[m], atR)];
          k.compute([...totals[i], ...totals[m]]);
        });
        const factor = f`${share} * ${weight(j)}`;
        line.forEach((node, i) => k.accumulate(residual.column(node), times(factor, totals[i])));
      }));

  k.loop(nodes, (node) => k.store(residual.column(node), [0, 0, 0]));
  overLines(f`1 - ${alpha}`, (W, a, pass) => {
    for (let i = 0; i < W.length; i++) {
      for (let m = i + 1; m < W.length; m++) {
        pass(i, m, fluxPair(W[i], W[m], times(2 * Q[i][m], means(a[i], a[m])), setup.gravity));
      }
    }
  });
  overLines(
    alpha,
    (W, a, pass) =>
      subcellVectors(a, Q).forEach((nu, i) =>
        pass(i, i + 1, fluxFace(W[i], W[i + 1], nu, f`hypot(${nu[0]}, ${nu[1]})`, setup))
      ),
  );
}
