/** The largest modulus among a matrix's eigenvalues, real or not. */

/** The power 2^50 leaves nothing of the norm's own constant, even for a Jordan block. */
const SQUARINGS = 50;

/** Gelfand's formula, the limit of |A^k|^(1/k), by squaring. `matrix` is n by n, in any order. */
export function spectralRadius(matrix: Float64Array, n: number): number {
  let power = matrix.slice(), next = matrix.slice(), logarithm = 0;
  for (let k = 0; k <= SQUARINGS; k++) {
    let norm = 0;
    for (let i = 0; i < n * n; i++) norm = Math.max(norm, Math.abs(power[i]));
    if (!(norm > 0)) return norm;
    logarithm += Math.log(norm) / 2 ** k;
    for (let i = 0; i < n * n; i++) power[i] /= norm;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let entry = 0;
        for (let m = 0; m < n; m++) entry += power[i * n + m] * power[m * n + j];
        next[i * n + j] = entry;
      }
    }
    [power, next] = [next, power];
  }
  return Math.exp(logarithm);
}
