import assert from "node:assert/strict";
import * as fc from "fast-check";
import { cubedSphere } from "../../../numerics/mesh/cubed_sphere.ts";
import { sideNode } from "../../../numerics/mesh/mesh.ts";
import { gauss, integrate, lobatto, tensorWeights } from "../../../numerics/quadrature.ts";
import { assertClose, between, forAll } from "../../property.ts";

/** How many nodes on sides differ in any coordinate from the node that the topology puts opposite. */
function mismatches(mesh, n, { neighbour, side, reversed }) {
  const columns = Object.values(mesh.locate(lobatto(n).abscissae));
  let count = 0;
  neighbour.forEach((other, s) => {
    for (let m = 0; m < n; m++) {
      const own = (s >> 2) * n * n + sideNode(s % 4, m, n);
      const twin = other * n * n + sideNode(side[s], reversed[s] ? n - 1 - m : m, n);
      if (!columns.every((values) => Object.is(values[own], values[twin]))) count++;
    }
  });
  return count;
}

Deno.test("both copies of a node on an edge have the same bits, across panels too", () => {
  forAll([fc.integer({ min: 1, max: 7 }), fc.integer({ min: 2, max: 6 })], (cells, n) => {
    const mesh = cubedSphere(cells, 1), { topology } = mesh;
    assert.equal(mismatches(mesh, n, topology), 0);
    assert.ok(mismatches(mesh, n, { ...topology, reversed: topology.reversed.map(() => 0) }) > 0);
  }, 20);
});

Deno.test("the Jacobian is positive, and integrates to the area of the sphere", () => {
  const rule = gauss(10), weights = tensorWeights(rule, 2);
  const [[e1, n1], [e2, n2]] = cubedSphere(3, 2).basis(rule.abscissae);
  const J = e1.map((_, i) => e1[i] * n2[i] - n1[i] * e2[i]);
  assert.ok(J.every((value) => value > 0));
  assertClose(integrate(J.map((value, i) => value * weights[i % 100])), 16 * Math.PI, 1e-12);
});

Deno.test("the base vectors are the derivatives of the map", () => {
  const mesh = cubedSphere(2, 3), step = 1e-6;
  forAll([between(-0.9, 0.9)], (xi) => {
    const abscissae = Float64Array.of(xi - step, xi, xi + step);
    const { lon, lat } = mesh.locate(abscissae);
    mesh.basis(abscissae).forEach(([east, north], axis) => {
      for (let i = 4; i < lon.length; i += 9) {
        const slope = (angle) =>
          3 * (angle[i + 1 + 2 * axis] - angle[i - 1 - 2 * axis]) / (2 * step);
        assertClose(east[i], slope(lon) * Math.cos(lat[i]), 1e-8);
        assertClose(north[i], slope(lat), 1e-8);
      }
    });
  }, 10);
});

Deno.test("longitudes lie in (-pi, pi], and a pole has longitude 0 and a finite basis", () => {
  const mesh = cubedSphere(2, 1), { abscissae } = lobatto(3), { lon, lat } = mesh.locate(abscissae);
  assert.ok(lon.every((angle) => angle > -Math.PI && angle <= Math.PI));
  assert.deepEqual([...lon.filter((_, i) => Math.abs(lat[i]) === Math.PI / 2)], Array(8).fill(0));
  assert.ok(mesh.basis(abscissae).flat().every((values) => values.every(Number.isFinite)));
});
