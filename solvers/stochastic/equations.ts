/**
 * The skew-symmetric stochastic Galerkin shallow water equations, (2.24) of Epshteyn, Narayan and Yu:
 *
 *     h_t + q_x = 0
 *     q_t + (q * u)_x + g h * w_x - (h_t + q_x) * u / 2 = 0,    where h * u = q and w = h + B
 *
 * Each unknown is a vector of K chaos modes, and the state is the modes of h, then those of q.
 * a * b stands for P(a) b, which is commutative but not associative.
 */

import { apply, dot, type Expr, f, minus, plus, sum, times, ZERO } from "../../formula/mod.ts";
import type { KernelBuilder, Table } from "../../kernels/mod.ts";
import { listOf } from "../../support/lists.ts";
import type { Chaos } from "./chaos.ts";

export type Modes = Expr[];

/** The product a * b of each pair. */
export type Products = (...pairs: [Modes, Modes][]) => Modes[];

/** P(z) of (2.8). */
export function matrixOf({ K, triples }: Chaos, z: Modes): Expr[][] {
  const P = listOf(K, () => listOf(K, () => ZERO));
  for (const { k, l, m, value } of triples) {
    P[m][l] = P[l][m] = sum([P[l][m], apply("*", value, z[k])]);
  }
  return P;
}

function product({ K, triples }: Chaos, a: Modes, b: Modes): Modes {
  const c = listOf(K, () => ZERO);
  for (const { k, l, m, value } of triples) {
    const both = l === m ? dot([a[l]], [b[l]]) : dot([a[l], a[m]], [b[m], b[l]]);
    c[k] = sum([c[k], apply("*", value, both)]);
  }
  return c;
}

export function productsOf(chaos: Chaos): Products {
  return (...pairs) => pairs.map(([a, b]) => product(chaos, a, b));
}

/** With more triple products than this, a kernel spells a * b out once and loops over the pairs. */
const MOST_INLINE = 50;

export function productsIn(k: KernelBuilder, chaos: Chaos): Products {
  if (chaos.triples.length <= MOST_INLINE) return productsOf(chaos);
  return (...pairs) => {
    const [a, b, c] = listOf(3, () => k.local(chaos.K, pairs.length));
    pairs.forEach((pair, i) => k.store([...a.column(i), ...b.column(i)], pair.flat()));
    k.loop(pairs.length, (i) => {
      k.store(c.column(i), product(chaos, k.load(a.column(i)), k.load(b.column(i))));
    });
    return pairs.map((_, i) => k.load(c.column(i)));
  };
}

/** Total energy density, the entropy of the system: (3.9). */
export function entropy(h: Modes, q: Modes, u: Modes, B: Modes, g: number): Expr {
  return f`${g} * ${dot(h, plus(times(1 / 2, h), B))} + ${dot(q, u)} / 2`;
}

/** V of Remark 2, given uu = u * u. */
export function entropyVariables(w: Modes, u: Modes, uu: Modes, g: number): Expr[] {
  return [...minus(times(g, w), times(1 / 2, uu)), ...u];
}

/**
 * The largest |u| + sqrt(g h) over the nodes of a table [mode, node] of Phi. The paper does not say
 * how it measures speed. At the K Gauss nodes this is close to the spectral radius of (2.14).
 */
export function waveSpeed(k: KernelBuilder, phi: Table, h: Modes, u: Modes, g: number): Expr {
  const fastest = k.variable(0);
  k.compute([...h, ...u]);
  k.loop(phi.shape[1], (j) => {
    const Phi = k.load(phi.column(j));
    k.accumulate(fastest, f`abs(${dot(u, Phi)}) + sqrt(${g} * max(${dot(h, Phi)}, 0))`, "max");
  });
  return k.load(fastest);
}
