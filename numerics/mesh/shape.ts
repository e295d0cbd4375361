/** The map of one curved quadrilateral: a tensor-product Lagrange interpolant of its points. */

import { sideNode } from "./mesh.ts";

/** Points stored [j][i] at the tensor product of `knots`, which run symmetrically from -1 to 1. */
export interface Shape {
  knots: readonly number[];
  x: number[];
  y: number[];
}

export type Point = readonly [x: number, y: number];

/** The Lagrange polynomials and their slopes at `size` abscissae, stored [abscissa][knot]. */
export interface Basis {
  size: number;
  value: Float64Array;
  slope: Float64Array;
}

export function equispaced(order: number): number[] {
  return Array.from({ length: order + 1 }, (_, i) => (2 * i - order) / order);
}

/** The product form is exactly 0 or 1 at a knot, so a corner keeps the file's coordinates. */
export function lagrange(knots: readonly number[], xi: ArrayLike<number>): Basis {
  const n = knots.length;
  const value = new Float64Array(xi.length * n).fill(1);
  const slope = new Float64Array(xi.length * n);
  for (let at = 0; at < value.length; at++) {
    const j = at % n;
    for (let k = 0; k < n; k++) {
      if (k === j) continue;
      const factor = (xi[(at - j) / n] - knots[k]) / (knots[j] - knots[k]);
      slope[at] = slope[at] * factor + value[at] / (knots[j] - knots[k]);
      value[at] *= factor;
    }
  }
  return { size: xi.length, value, slope };
}

/** `make`, computed once for each number of knots; within one mesh that number decides them. */
export function perOrder<T>(make: (knots: readonly number[]) => T): (shape: Shape) => T {
  const made: T[] = [];
  return ({ knots }) => made[knots.length] ??= make(knots);
}

/** Applies one [abscissa][knot] matrix along xi and another along eta. */
export function applyTensor(
  out: Float64Array,
  values: readonly number[],
  alongXi: Float64Array,
  alongEta: Float64Array,
): void {
  const n = Math.sqrt(values.length);
  const size = alongXi.length / n;
  out.fill(0);
  for (let j = 0; j < n; j++) {
    for (let a = 0; a < size; a++) {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += alongXi[a * n + i] * values[j * n + i];
      for (let b = 0; b < size; b++) out[b * size + a] += alongEta[b * n + j] * sum;
    }
  }
}

/** The point of a side for one abscissa of `weights`, or the tangent if they are slopes. */
export function onSide(shape: Shape, side: number, weights: Float64Array, abscissa = 0): Point {
  const n = shape.knots.length;
  let x = 0, y = 0;
  for (let m = 0; m < n; m++) {
    x += weights[abscissa * n + m] * shape.x[sideNode(side, m, n)];
    y += weights[abscissa * n + m] * shape.y[sideNode(side, m, n)];
  }
  return [x, y];
}

export function chordLength({ knots, x, y }: Shape, side: number): number {
  const n = knots.length;
  const first = sideNode(side, 0, n), last = sideNode(side, n - 1, n);
  return Math.hypot(x[last] - x[first], y[last] - y[first]);
}

/** Sets the inner points from the sides by transfinite interpolation, as serendipity elements do. */
export function blendInterior({ knots, x, y }: Shape): void {
  const n = knots.length, top = n * (n - 1);
  for (const v of [x, y]) {
    for (let j = 1; j < n - 1; j++) {
      for (let i = 1; i < n - 1; i++) {
        const s = (1 + knots[i]) / 2, t = (1 + knots[j]) / 2;
        const across = (row: number): number => (1 - s) * v[row] + s * v[row + n - 1];
        v[j * n + i] = across(j * n) + (1 - t) * (v[i] - across(0)) +
          t * (v[top + i] - across(top));
      }
    }
  }
}

/** The same element with xi and eta exchanged, which reverses its orientation. */
export function transpose({ knots, x, y }: Shape): Shape {
  const n = knots.length;
  const flip = (v: number[]): number[] => v.map((_, k) => v[(k % n) * n + Math.floor(k / n)]);
  return { knots, x: flip(x), y: flip(y) };
}

/** A function giving 1 for an anticlockwise shape, -1 for a clockwise one, 0 for a tangled one. */
export function orientationTest(): (shape: Shape) => number {
  const workspace = perOrder((knots) => {
    // A bilinear map's Jacobian is extreme at corners; others are sampled at twice its degree.
    const order = knots.length - 1;
    const basis = lagrange(knots, equispaced(order === 1 ? 1 : 4 * order));
    return { basis, metric: Array.from({ length: 4 }, () => new Float64Array(basis.size ** 2)) };
  });
  return (shape) => {
    const { basis: { value, slope }, metric: [xXi, xEta, yXi, yEta] } = workspace(shape);
    applyTensor(xXi, shape.x, slope, value);
    applyTensor(xEta, shape.x, value, slope);
    applyTensor(yXi, shape.y, slope, value);
    applyTensor(yEta, shape.y, value, slope);
    let least = Infinity, most = -Infinity;
    for (let k = 0; k < xXi.length; k++) {
      const jacobian = xXi[k] * yEta[k] - xEta[k] * yXi[k];
      least = Math.min(least, jacobian);
      most = Math.max(most, jacobian);
    }
    // A corner of 180 degrees has a Jacobian of either sign at round-off; it must not pass.
    const zero = 1e-10 * (most - least);
    return least > zero ? 1 : most < -zero ? -1 : 0;
  };
}
