/**
 * Desingularisation, Section 4.1: u from (4.3), with the small eigenvalues of P(h) raised, and then q
 * from (4.4). Only q is kept, since (3.5) gives that same u back from it.
 */

import { cholesky, Eigensystem, solveFactored } from "../../numerics/dense.ts";
import { listOf } from "../../support/lists.ts";
import type { Elements } from "./elements.ts";
import { HostCell } from "./host_cell.ts";

/** (4.2), for an eigenvalue below epsilon. Any other stays as it is. */
function corrected(lambda: number, epsilon: number): number {
  const square = lambda * lambda, least = epsilon * epsilon;
  return Math.sqrt(square * square + least * least) / (Math.SQRT2 * lambda);
}

export class Desingulariser {
  /** How often a cell has been changed. */
  changed = 0;
  private readonly cell: HostCell;
  private readonly system: Eigensystem;
  /** P(h) at each Gauss point, and the corrected one at the point at hand. */
  private readonly P: Float64Array[];
  private readonly raised: Float64Array;
  /** The matrix of (4.3), and u, both in the order [m, mode]. */
  private readonly A: Float64Array;
  private readonly u: Float64Array;
  private readonly modes: Float64Array;

  constructor(private readonly elements: Elements) {
    const { K, n, Q } = elements;
    this.cell = new HostCell(elements);
    this.system = new Eigensystem(K);
    [this.raised, ...this.P] = listOf(Q + 1, () => new Float64Array(K * K));
    this.A = new Float64Array(n * K * n * K);
    this.u = new Float64Array(n * K);
    this.modes = new Float64Array(K);
  }

  apply(item: number): void {
    const { A, u, cell, raised, elements: { K, n, Q, basis, rule } } = this, size = n * K;
    const { q } = cell.read(item);
    let singular = false;
    A.fill(0);
    for (let i = 0; i < Q; i++) {
      singular = this.raise(i) || singular;
      for (let m = 0; m < n; m++) {
        for (let r = 0; r <= m; r++) {
          const weight = rule.weights[i] / 2 * basis[i][m] * basis[i][r];
          for (let a = 0; a < K; a++) {
            const row = (m * K + a) * size + r * K;
            for (let b = 0; b < K; b++) A[row + b] += weight * raised[a * K + b];
          }
        }
      }
    }
    if (!singular) return;
    for (let m = 0; m < n; m++) for (let a = 0; a < K; a++) u[m * K + a] = q[m][a] / (2 * m + 1);
    // Only an eigenvalue at the level of round-off spoils the matrix, and then (4.2) tends to u = 0.
    if (cholesky(A, size)) solveFactored(u, A, size);
    else u.fill(0);
    this.resetDischarge();
    cell.write();
    this.changed++;
  }

  /** Fills P(h) and its corrected form at a Gauss point. Returns whether they differ. */
  private raise(i: number): boolean {
    const { cell, modes, raised, system, elements: { K, chaos, setup } } = this;
    chaos.matrix(this.P[i], cell.valueAt(modes, cell.h, i));
    raised.set(this.P[i]);
    system.A.set(raised);
    const { values } = system.decompose();
    let any = false;
    for (let j = 0; j < K; j++) {
      if (!(values[j] < setup.desingularise)) continue;
      any = true;
      modes.fill(0)[j] = 1;
      system.fromEigenbasis(modes);
      const lift = corrected(values[j], setup.desingularise) - values[j];
      for (let a = 0; a < K; a++) {
        for (let b = 0; b < K; b++) raised[a * K + b] += lift * modes[a] * modes[b];
      }
    }
    return any;
  }

  /** (4.4) */
  private resetDischarge(): void {
    const { u, modes, cell: { q }, elements: { K, n, Q, basis, rule } } = this;
    for (let m = 0; m < n; m++) q[m].fill(0);
    for (let i = 0; i < Q; i++) {
      const L = basis[i], P = this.P[i];
      modes.fill(0);
      for (let m = 0; m < n; m++) for (let a = 0; a < K; a++) modes[a] += L[m] * u[m * K + a];
      for (let a = 0; a < K; a++) {
        let hu = 0;
        for (let b = 0; b < K; b++) hu += P[a * K + b] * modes[b];
        for (let m = 0; m < n; m++) q[m][a] += (m + 0.5) * rule.weights[i] * L[m] * hu;
      }
    }
  }
}
