/**
 * The characteristic fields of the flux Jacobian (2.14). With P(h) = R R^T, it is similar to
 *
 *     S = [ P(u)          sqrt(g) R      ]    in the variables    z = [ sqrt(g) dh            ]
 *         [ sqrt(g) R^T   R^-1 P(q) R^-T ]                            [ R^-1 (dq - P(u) dh)   ]
 *
 * S is symmetric, so its eigenvalues are real and its eigenvectors complete: that is Theorem 1.
 */

import { cholesky, Eigensystem, solveFactored, solveLower } from "../../numerics/dense.ts";
import { listOf } from "../../support/lists.ts";
import type { Chaos } from "./chaos.ts";

export class Characteristics {
  private readonly system: Eigensystem;
  private readonly R: Float64Array;
  private readonly Pu: Float64Array;
  private readonly Pq: Float64Array;
  private readonly u: Float64Array;
  private readonly root: number;

  constructor(private readonly chaos: Chaos, g: number) {
    const { K } = chaos;
    this.system = new Eigensystem(2 * K);
    [this.R, this.Pu, this.Pq] = listOf(3, () => new Float64Array(K * K));
    this.u = new Float64Array(K);
    this.root = Math.sqrt(g);
  }

  /** The speed of each field. */
  get speeds(): Float64Array {
    return this.system.values;
  }

  /** Takes the fields of this state. False if P(h) is not positive definite. */
  at(h: Float64Array, q: Float64Array): boolean {
    const { chaos, R, Pu, Pq, u, root, system: { A: S } } = this, { K } = chaos;
    chaos.matrix(R, h);
    if (!cholesky(R, K)) return false;
    u.set(q);
    solveFactored(u, R, K);
    chaos.matrix(Pu, u);
    chaos.matrix(Pq, q);
    for (let a = 0; a < K; a++) solveLower(Pq, R, K, a * K);
    for (let a = 0; a < K; a++) {
      const upper = 2 * K * a, lower = 2 * K * (K + a);
      for (let b = 0; b < K; b++) {
        S[upper + b] = Pu[a * K + b];
        S[upper + K + b] = b <= a ? root * R[a * K + b] : 0;
        S[lower + b] = a <= b ? root * R[b * K + a] : 0;
        S[lower + K + b] = Pq[b * K + a];
      }
      solveLower(S, R, K, lower + K);
    }
    this.system.decompose();
    return true;
  }

  /** From (dh, dq) to the strength of each field, in place. */
  toFields(d: Float64Array): void {
    const { R, Pu, root, chaos: { K } } = this;
    for (let a = 0; a < K; a++) for (let b = 0; b < K; b++) d[K + a] -= Pu[a * K + b] * d[b];
    solveLower(d, R, K, K);
    for (let a = 0; a < K; a++) d[a] *= root;
    this.system.toEigenbasis(d);
  }

  /** The inverse of `toFields`. */
  fromFields(d: Float64Array): void {
    const { R, Pu, root, chaos: { K } } = this;
    this.system.fromEigenbasis(d);
    for (let a = 0; a < K; a++) d[a] /= root;
    for (let a = K - 1; a >= 0; a--) {
      let dq = 0;
      for (let b = 0; b <= a; b++) dq += R[a * K + b] * d[K + b];
      for (let b = 0; b < K; b++) dq += Pu[a * K + b] * d[b];
      d[K + a] = dq;
    }
  }
}
