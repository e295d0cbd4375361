/**
 * Small symmetric matrices, stored row by row in flat arrays. Only correctly rounded operations are
 * used, and nothing is allocated after set-up.
 */

/** Overwrites the lower triangle of A with R, where A = R R^T. False unless A is positive definite. */
export function cholesky(A: Float64Array, n: number): boolean {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = A[i * n + j];
      for (let m = 0; m < j; m++) rest -= A[i * n + m] * A[j * n + m];
      if (j === i && !(rest > 0)) return false;
      A[i * n + j] = j === i ? Math.sqrt(rest) : rest / A[j * n + j];
    }
  }
  return true;
}

/** Applies R^-1 to the n values of x from `first` on. */
export function solveLower(x: Float64Array, R: Float64Array, n: number, first = 0): void {
  for (let i = 0; i < n; i++) {
    let rest = x[first + i];
    for (let m = 0; m < i; m++) rest -= R[i * n + m] * x[first + m];
    x[first + i] = rest / R[i * n + i];
  }
}

/** Applies (R R^T)^-1 to x. */
export function solveFactored(x: Float64Array, R: Float64Array, n: number): void {
  solveLower(x, R, n);
  for (let i = n - 1; i >= 0; i--) {
    let rest = x[i];
    for (let m = i + 1; m < n; m++) rest -= R[m * n + i] * x[m];
    x[i] = rest / R[i * n + i];
  }
}

/** The shifted QR method takes about two sweeps for each eigenvalue. */
const SWEEPS_PER_VALUE = 30;

/**
 * A = V diag(values) V^T, by Householder's reduction and the QR method with Wilkinson's shift. V is
 * kept as its reflections and rotations, which costs far less than forming it.
 */
export class Eigensystem {
  /** In no particular order. NaN if A is not finite. */
  readonly values: Float64Array;
  /** Fill this before `decompose`, which leaves the vector of reflection c in row c. */
  readonly A: Float64Array;
  private readonly beside: Float64Array;
  private readonly work: Float64Array;
  /** For each rotation: the first of its two rows, its cosine and its sine. */
  private rotations: Float64Array;
  private used = 0;

  constructor(readonly n: number) {
    this.A = new Float64Array(n * n);
    this.values = new Float64Array(n);
    this.beside = new Float64Array(n);
    this.work = new Float64Array(n);
    this.rotations = new Float64Array(6 * n * n);
  }

  decompose(): this {
    const { n, values: d, beside: e } = this;
    this.reduce();
    this.used = 0;
    let size = 0;
    for (let i = 0; i < n; i++) size = Math.max(size, Math.abs(d[i]) + Math.abs(e[i]));
    const negligible = Number.EPSILON * size;
    for (let last = n - 1, sweeps = 0; last > 0;) {
      let first = last;
      while (first > 0 && Math.abs(e[first - 1]) > negligible) first--;
      if (first === last) last--;
      else if (sweeps++ < SWEEPS_PER_VALUE * n) this.sweep(first, last);
      else throw new RangeError("the eigenvalues of a symmetric matrix did not converge");
    }
    if (!Number.isFinite(size)) d.fill(NaN);
    return this;
  }

  /** Applies V^T to x. */
  toEigenbasis(x: Float64Array): void {
    for (let c = 0; c < this.n - 2; c++) this.reflect(x, c);
    for (let r = 0; r < this.used; r += 3) this.rotate(x, r, 1);
  }

  /** Applies V to x. */
  fromEigenbasis(x: Float64Array): void {
    for (let r = this.used - 3; r >= 0; r -= 3) this.rotate(x, r, -1);
    for (let c = this.n - 3; c >= 0; c--) this.reflect(x, c);
  }

  private rotate(x: Float64Array, r: number, sense: number): void {
    const i = this.rotations[r] | 0, c = this.rotations[r + 1], s = sense * this.rotations[r + 2];
    const a = x[i], b = x[i + 1];
    x[i] = c * a + s * b;
    x[i + 1] = c * b - s * a;
  }

  private reflect(x: Float64Array, c: number): void {
    const { A, n } = this;
    let along = 0;
    for (let i = c + 1; i < n; i++) along += A[c * n + i] * x[i];
    for (let i = c + 1; i < n; i++) x[i] -= along * A[c * n + i];
  }

  /** To tridiagonal form by reflections I - v v^T, working on the upper triangle. */
  private reduce(): void {
    const { A, n, values: d, beside: e, work: p } = this;
    for (let c = 0; c < n; c++) {
      const v = c * n, lead = c + 1 < n ? A[v + c + 1] : 0;
      d[c] = A[v + c];
      e[c] = lead;
      let tail = 0;
      for (let i = c + 2; i < n; i++) tail += A[v + i] * A[v + i];
      // Below this the squares have lost their digits to underflow.
      if (tail < 1e-290) {
        A.fill(0, v + c + 1, v + n);
        continue;
      }
      e[c] = (lead > 0 ? -1 : 1) * Math.sqrt(lead * lead + tail);
      A[v + c + 1] -= e[c];
      const scale = 1 / Math.sqrt(e[c] * (e[c] - lead));
      for (let i = c + 1; i < n; i++) {
        A[v + i] *= scale;
        p[i] = 0;
      }
      let half = 0;
      for (let i = c + 1; i < n; i++) {
        const vi = A[v + i];
        let total = p[i] + A[i * n + i] * vi;
        for (let j = i + 1; j < n; j++) {
          total += A[i * n + j] * A[v + j];
          p[j] += A[i * n + j] * vi;
        }
        p[i] = total;
        half += total * vi / 2;
      }
      for (let i = c + 1; i < n; i++) p[i] -= half * A[v + i];
      for (let i = c + 1; i < n; i++) {
        const vi = A[v + i], pi = p[i];
        for (let j = i; j < n; j++) A[i * n + j] -= vi * p[j] + pi * A[v + j];
      }
    }
  }

  /** One implicit QR step on the rows from `first` to `last`. */
  private sweep(first: number, last: number): void {
    const { values: d, beside: e } = this;
    if (this.used + 3 * this.n > this.rotations.length) {
      this.rotations = Float64Array.from([...this.rotations, ...this.rotations]);
    }
    const gap = (d[last - 1] - d[last]) / 2, square = e[last - 1] * e[last - 1];
    const shift = d[last] - square / (gap + (gap < 0 ? -1 : 1) * Math.sqrt(gap * gap + square));
    let x = d[first] - shift, bulge = e[first];
    for (let i = first; i < last; i++) {
      const r = Math.sqrt(x * x + bulge * bulge);
      const c = r > 0 ? x / r : 1, s = r > 0 ? bulge / r : 0;
      if (i > first) e[i - 1] = r;
      const z = s * (d[i + 1] - d[i]) + 2 * c * e[i];
      d[i] += s * z;
      d[i + 1] -= s * z;
      x = e[i] = c * z - e[i];
      if (i + 1 < last) {
        bulge = s * e[i + 1];
        e[i + 1] *= c;
      }
      this.rotations[this.used++] = i;
      this.rotations[this.used++] = c;
      this.rotations[this.used++] = s;
    }
  }
}
