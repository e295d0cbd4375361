/** The velocity (3.5): in each cell, the u for which q is the L2 projection of h * u. */

import { f, times } from "../../formula/mod.ts";
import {
  type Index,
  type Kernel,
  type KernelBuilder,
  type Local,
  type Machine,
  stride,
} from "../../kernels/mod.ts";
import { listOf } from "../../support/lists.ts";
import { type Elements, valueOf } from "./elements.ts";
import { matrixOf } from "./equations.ts";

/** Solves A x = b in place for a positive definite A, by elimination on its lower triangle. */
function solve(k: KernelBuilder, A: Local, x: Local): void {
  const [size] = x.shape, next = (i: Index): Index => stride(i, 1, 1);
  k.loop(size, (c) => {
    const inverse = f`1 / ${k.load(A.at(c, c))}`, known = k.load(x.at(c));
    k.store(A.at(c, c), inverse);
    k.loop([next(c), size], (i) => {
      const factor = f`${k.load(A.at(i, c))} * ${inverse}`;
      k.accumulate(x.at(i), f`${factor} * ${known}`, "-");
      k.loop([next(c), next(i)], (j) => {
        k.accumulate(A.at(i, j), f`${factor} * ${k.load(A.at(j, c))}`, "-");
      });
    });
  });
  k.loop(size, (fromEnd) => {
    const c = stride(fromEnd, -1, size - 1);
    const value = f`${k.load(x.at(c))} * ${k.load(A.at(c, c))}`;
    k.store(x.at(c), value);
    k.loop(c, (j) => k.accumulate(x.at(j), f`${k.load(A.at(c, j))} * ${value}`, "-"));
  });
}

/** One system for all coefficients. Its block (m, r) is P of the cell's mean of L_m L_r h. */
function velocityCoupled(machine: Machine, k: KernelBuilder, elements: Elements): void {
  const { K, n, rule, basis, chaos, velocity } = elements;
  const meanOf = (s: number, m: number, r: number): number =>
    rule.weights.reduce((all, w, i) => all + w / 2 * basis[i][s] * basis[i][m] * basis[i][r], 0);
  const means = machine.table(
    listOf(n, (s) => listOf(n, (m) => listOf(n, (r) => meanOf(s, m, r)))).flat(2),
    [n, n, n],
  );
  const { h, q } = elements.loadWater(k);
  const A = k.local(n * K, n * K), x = k.local(n * K);
  k.loop(n, (m) =>
    k.loop(stride(m, 1, 1), (r) => {
      matrixOf(chaos, valueOf(h, k.load(means.column(m, r)))).forEach((row, a) =>
        row.forEach((entry, b) => k.store(A.at(stride(m, K, a), stride(r, K, b)), entry))
      );
    }));
  k.store(x.column(), q.flatMap((modes, m) => times(1 / (2 * m + 1), modes)));
  solve(k, A, x);
  k.store(listOf(n, (m) => velocity.column(m)).flat(), k.load(x.column()));
}

/** With as many Gauss points as coefficients, the system falls apart into h * u = q at each. */
function velocityPointwise(k: KernelBuilder, elements: Elements): void {
  const { K, n, chaos, velocity, tables } = elements, { h, q } = elements.loadWater(k);
  const A = k.local(K, K), x = k.local(K);
  k.loop(n, (m) => k.store(velocity.column(m), listOf(K, () => 0)));
  k.loop(n, (i) => {
    const L = elements.loadBasis(k, i);
    matrixOf(chaos, valueOf(h, L)).forEach((row, a) =>
      row.slice(0, a + 1).forEach((entry, b) => k.store(A.at(a, b), entry))
    );
    k.store(x.column(), valueOf(q, L));
    solve(k, A, x);
    const u = k.load(x.column());
    k.load(tables.analysis.column(i)).forEach((share, m) =>
      k.accumulate(velocity.column(m), times(share, u))
    );
  });
}

export function velocityOf(machine: Machine, elements: Elements): Kernel {
  return machine.kernel("velocity", elements.count, (k) => {
    if (elements.Q === elements.n) velocityPointwise(k, elements);
    else velocityCoupled(machine, k, elements);
  });
}
