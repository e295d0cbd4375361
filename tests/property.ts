import * as fc from "fast-check";

/** Runs a property on a fixed seed, so that a failure repeats. */
export function forAll(arbitraries, predicate, numRuns = 100) {
  fc.assert(fc.property(...arbitraries, predicate), { seed: 2019, numRuns });
}

export function forAllAsync(arbitraries, predicate, numRuns = 20) {
  return fc.assert(fc.asyncProperty(...arbitraries, predicate), { seed: 2019, numRuns });
}

/** Uniform on [low, high]; fast-check's own doubles crowd around zero. */
export function between(low, high) {
  return fc.integer({ min: 0, max: 999_983 }).map((i) => low + (high - low) * i / 999_983);
}

export function assertClose(actual, expected, tolerance, what = "value") {
  if (!(Math.abs(actual - expected) <= tolerance)) {
    throw new Error(`${what} is ${actual}, expected ${expected} within ${tolerance}`);
  }
}
