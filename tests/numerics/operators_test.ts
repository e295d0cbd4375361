import assert from "node:assert/strict";
import * as fc from "fast-check";
import { boxMesh } from "../../numerics/mesh/box.ts";
import { differentiate, differentiation, modalTransform } from "../../numerics/operators.ts";
import { gauss, integrate, legendre, lobatto } from "../../numerics/quadrature.ts";
import { transfer } from "../../numerics/solution.ts";
import { summationByParts } from "../../solvers/common/scheme/identities.ts";
import { assertClose, between, forAll } from "../property.ts";

const sizes = fc.integer({ min: 2, max: 19 });

Deno.test("each rule is exact up to its degree and no further", () => {
  for (let points = 2; points <= 37; points++) {
    for (
      const [{ abscissae, weights }, degree] of [[gauss(points), 2 * points - 1], [
        lobatto(points),
        2 * points - 3,
      ]]
    ) {
      const moment = (k) => integrate(weights, abscissae.map((x) => legendre(k, x)[0]));
      for (let k = 0; k <= degree; k++) assertClose(moment(k), k === 0 ? 2 : 0, 2e-14);
      assert.ok(Math.abs(moment(degree + 1)) > 0.1);
    }
  }
});

Deno.test("D differentiates polynomials exactly, and sums by parts on Lobatto nodes alone", () => {
  forAll([sizes, between(-1, 1)], (n, shift) => {
    const { abscissae } = lobatto(n);
    const slopes = differentiate(
      abscissae.map((x) => ((x + shift) / 2) ** (n - 1)),
      differentiation(abscissae),
      0,
    );
    abscissae.forEach((x, i) =>
      assertClose(slopes[i], (n - 1) / 2 * ((x + shift) / 2) ** (n - 2), 1e-12)
    );
    const holds = ({ residual, bound }) => residual <= bound;
    assert.deepEqual([lobatto(n), gauss(n)].map(summationByParts).map(holds), [true, false]);
  });
});

Deno.test("the modal transform picks out each orthonormal polynomial", () => {
  forAll([sizes, fc.nat(), fc.constantFrom(gauss, lobatto)], (n, pick, ruleOf) => {
    const rule = ruleOf(n), j = pick % n;
    const values = rule.abscissae.map((x) => Math.sqrt(j + 0.5) * legendre(j, x)[0]);
    modalTransform(rule).forEach((row, k) =>
      assertClose(integrate(Float64Array.from(row), values), Number(k === j), 1e-13)
    );
  });
});

Deno.test("a compensated sum keeps what a plain one loses", () => {
  assert.equal(integrate(Float64Array.of(1, 1e20, 1, -1e20)), 2);
});

Deno.test("transfer between meshes and grids is exact for a quadratic", () => {
  const cells = fc.tuple(fc.integer({ min: 3, max: 7 }), fc.integer({ min: 3, max: 7 }));
  const rules = fc.constantFrom(gauss(1), gauss(3), lobatto(3), lobatto(5));
  const sampled = (cells, rule) => {
    const mesh = boxMesh({ domain: [[0, 1], [1, 3]], cells, periodic: [true, true] });
    const { x, y } = mesh.locate(rule.abscissae);
    return { ...mesh, rule, q: x.map((_, i) => x[i] ** 2 - 2 * x[i] * y[i] + y[i] ** 2 / 3) };
  };
  forAll([cells, rules, cells, rules], (a, b, c, d) => {
    const [from, to] = [sampled(a, b), sampled(c, d)];
    transfer({ q: from.q }, from, to).q.forEach((value, i) => assertClose(value, to.q[i], 1e-12));
  }, 40);
});
