import assert from "node:assert/strict";
import * as fc from "fast-check";
import { gaussJacobi, jacobiQuantile, jacobiValues } from "../../numerics/jacobi.ts";
import { gauss, integrate } from "../../numerics/quadrature.ts";
import { assertClose, between, forAll } from "../property.ts";

const exponent = fc.oneof(between(-0.9, 8), fc.constantFrom(0, -0.5, 0.5));
const laws = fc.tuple(exponent, exponent), counts = fc.integer({ min: 1, max: 12 });
const expectation = ({ abscissae, weights }, of) => integrate(weights, abscissae.map(of));

/** E[((1 + x) / 2)^n], since (1 + x) / 2 has the law Beta(b + 1, a + 1). */
const moment = ([a, b], n) => n === 0 ? 1 : moment([a, b], n - 1) * (b + n) / (a + b + 1 + n);

Deno.test("a Gauss rule is exact up to degree 2 points - 1", () => {
  forAll([laws, counts], (law, points) => {
    const rule = gaussJacobi(law, points);
    for (let n = 0; n < 2 * points; n++) {
      assertClose(expectation(rule, (x) => ((1 + x) / 2) ** n), moment(law, n), 2e-13);
    }
  });
  const beyond = expectation(gaussJacobi([1, 3], 2), (x) => ((1 + x) / 2) ** 4);
  assert.ok(Math.abs(beyond - moment([1, 3], 4)) > 1e-4);
});

Deno.test("the polynomials are orthonormal", () => {
  forAll([laws, counts, counts], (law, l, m) => {
    const p = (n, x) => jacobiValues(law, n, x).at(-1);
    assertClose(expectation(gaussJacobi(law, 14), (x) => p(l, x) * p(m, x)), +(l === m), 1e-12);
  });
});

Deno.test("the exponents 0, 0 give Gauss's own rule, and 1, 3 lean to the right", () => {
  const { abscissae } = gauss(7);
  gaussJacobi([0, 0], 7).abscissae.forEach((x, i) => assertClose(x, abscissae[i], 1e-15));
  assertClose(gaussJacobi([1, 3], 1).abscissae[0], 1 / 3, 1e-16);
});

Deno.test("quantiles invert the distribution function", () => {
  const [uniform, skewed] = [[0, 0], [1, 3]].map(jacobiQuantile);
  forAll([between(0.001, 0.999)], (p) => {
    const y = (1 + skewed(p)) / 2;
    assertClose(uniform(p), 2 * p - 1, 1e-4);
    assertClose(5 * y ** 4 - 4 * y ** 5, p, 5e-4);
  });
});
