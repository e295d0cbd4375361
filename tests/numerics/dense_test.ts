import assert from "node:assert/strict";
import * as fc from "fast-check";
import { cholesky, Eigensystem, solveFactored } from "../../numerics/dense.ts";
import { doublesOf } from "../../support/lists.ts";
import { seededRandom } from "../../support/random.ts";
import { assertClose, forAll } from "../property.ts";

const sizes = fc.integer({ min: 1, max: 24 }), seeds = fc.integer({ min: 1, max: 1e9 });

/** `kept` is the share of the entries off the diagonal that are not zero. */
function symmetric(n, seed, diagonal, kept = 1) {
  const random = seededRandom(seed), A = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    A[i * n + i] = diagonal;
    for (let j = 0; j < i; j++) A[i * n + j] = A[j * n + i] = random() < kept ? random() - 0.5 : 0;
  }
  return A;
}

const times = (A, x) =>
  x.map((_, i) => x.reduce((all, xj, j) => all + A[i * x.length + j] * xj, 0));

Deno.test("a Cholesky factor solves its system", () => {
  forAll([sizes, seeds], (n, seed) => {
    const A = symmetric(n, seed, n), x = doublesOf(n, (i) => Math.sin(i + seed)), b = times(A, x);
    assert.ok(cholesky(A, n));
    solveFactored(b, A, n);
    b.forEach((value, i) => assertClose(value, x[i], 1e-14));
  });
});

Deno.test("cholesky() rejects what is indefinite, singular or not finite", () => {
  for (const A of [[1, 2, 2, 1], [1, 1, 1, 1], [1, 0, 0, NaN]]) {
    assert.equal(cholesky(Float64Array.from(A), 2), false);
  }
});

Deno.test("eigenvectors are orthonormal and exact, also where eigenvalues repeat", () => {
  forAll([sizes, seeds, fc.constantFrom(0, 0.1, 1), fc.constantFrom(0, 1)], (n, seed, kept, d) => {
    const A = symmetric(n, seed, d, kept), system = new Eigensystem(n);
    system.A.set(A);
    system.decompose().values.forEach((value, j) => {
      const v = doublesOf(n, (i) => Number(i === j));
      system.fromEigenbasis(v);
      times(A, v).forEach((entry, i) => assertClose(entry, value * v[i], 2e-14));
      system.toEigenbasis(v);
      v.forEach((entry, i) => assertClose(entry, Number(i === j), 2e-14));
    });
  });
});

Deno.test("a matrix that is not finite has no eigenvalues", () => {
  for (const bad of [NaN, Infinity]) {
    const system = new Eigensystem(3);
    system.A.set([1, bad, 1, bad, 2, 1, 1, 1, 3]);
    assert.ok(system.decompose().values.every(Number.isNaN));
  }
});
