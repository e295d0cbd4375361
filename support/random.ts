/** Seeded numbers, uniform on (0, 1): the same on every run. Park and Miller's generator. */
export function seededRandom(seed = 2019): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => (state = state * 48271 % modulus) / modulus;
}
