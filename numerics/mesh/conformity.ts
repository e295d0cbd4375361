/**
 * Checks that elements meet edge to edge. A mesh that fails them would still run, with walls
 * inside it or water counted twice, so nothing later would notice.
 */

import { InputError } from "../../support/errors.ts";
import { intervalOf } from "../search.ts";
import type { Quadrilateral } from "./elements.ts";
import type { Topology } from "./mesh.ts";
import { chordLength, lagrange, onSide, perOrder, type Point, type Shape } from "./shape.ts";

/** Points this close, relative to a side's length, are one: files may carry only six digits. */
const COINCIDENT = 1e-4;

/** Whether a side's nodes are counted anticlockwise around its element. */
const ANTICLOCKWISE = [0, 1, 1, 0];

function distance(p: Point, q: Point): number {
  return Math.hypot(p[0] - q[0], p[1] - q[1]);
}

/** Anticlockwise neighbours must lie on opposite sides of one and the same curve. */
export function checkSharedSides(
  path: string,
  elements: Quadrilateral[],
  { neighbour, side, reversed }: Topology,
): void {
  const basisOf = perOrder((knots) => lagrange(knots, [-0.6, 0, 0.6]).value);
  neighbour.forEach((other, s) => {
    if (other < s >> 2) return;
    const { shape, label } = elements[s >> 2], twin = elements[other];
    const fail = (problem: string): never => {
      throw new InputError(`${path}: elements ${label} and ${twin.label} ${problem}`);
    };
    if ((ANTICLOCKWISE[s % 4] ^ ANTICLOCKWISE[side[s]] ^ reversed[s]) === 0) {
      fail("overlap: the mesh is tangled, or an element is repeated; mend or smooth it there");
    }
    if (shape.knots.length === 2 && twin.shape.knots.length === 2) return;
    for (let k = 0; k < 3; k++) {
      const here = onSide(shape, s % 4, basisOf(shape), k);
      const there = onSide(twin.shape, side[s], basisOf(twin.shape), reversed[s] ? 2 - k : k);
      if (distance(here, there) > COINCIDENT * chordLength(shape, s % 4)) {
        fail("share two corners but not the curve between them; give both the same edge nodes");
      }
    }
  });
}

/** An end or the middle of side `s` = 4 element + side. */
interface Probe {
  s: number;
  point: Point;
  middle: boolean;
}

/** No side without a neighbour may touch another, save the two faces of a named thin wall. */
export function checkFreeSides(
  path: string,
  elements: Quadrilateral[],
  { neighbour }: Topology,
  isNamed: (s: number) => boolean,
): void {
  const basisOf = perOrder((knots) => lagrange(knots, [-1, 0, 1]).value);
  const free = [...neighbour.keys()].filter((s) => neighbour[s] < 0);
  const probes = free.flatMap((s) => {
    const { shape } = elements[s >> 2];
    return [0, 1, 2].map((k) => ({
      s,
      point: onSide(shape, s % 4, basisOf(shape), k),
      middle: k === 1,
    }));
  });
  const probesNear = indexProbes(probes);

  free.forEach((s, k) => {
    const { shape, label } = elements[s >> 2];
    const [first, middle, last] = probes.slice(3 * k, 3 * k + 3).map((probe) => probe.point);
    const reach = Math.max(distance(middle, first), distance(middle, last));
    for (const probe of probesNear(middle, reach)) {
      if (probe.s >> 2 === s >> 2 || distance(probe.point, middle) > reach) continue;
      const xi = abscissaOf(probe.point, shape, s % 4);
      if (!(Math.abs(xi) < 1)) continue;
      const other = elements[probe.s >> 2].label, at = `(${probe.point.join(", ")})`;
      if (!probe.middle) {
        throw new InputError(
          `${path}: element ${other} has a hanging node at ${at}, inside a side of element ` +
            `${label}; remesh so that elements meet corner to corner`,
        );
      }
      if (Math.abs(xi) < 2 * COINCIDENT && !(isNamed(s) && isNamed(probe.s))) {
        throw new InputError(
          `${path}: elements ${label} and ${other} touch at ${at} without sharing nodes; merge ` +
            "the duplicate nodes (in Gmsh, `Coherence;`), or name both edges if a wall is meant",
        );
      }
    }
  });
}

/** A look-up of the probes in a strip about a point, along whichever axis leaves fewer. */
function indexProbes(probes: Probe[]): (centre: Point, reach: number) => Probe[] {
  const axes = [0, 1].map((axis) => {
    const sorted = probes.toSorted((p, q) => p.point[axis] - q.point[axis]);
    return { sorted, keys: Float64Array.from(sorted, (probe) => probe.point[axis]) };
  });
  return (centre, reach) => {
    const [a, b] = axes.map(({ sorted, keys }, axis) => ({
      sorted,
      from: intervalOf(keys, centre[axis] - reach),
      to: intervalOf(keys, centre[axis] + reach) + 2,
    }));
    const { sorted, from, to } = a.to - a.from < b.to - b.from ? a : b;
    return sorted.slice(from, to);
  };
}

/**
 * Where a point lies along a side, by Gauss-Newton from its middle; NaN if it lies off it. An end
 * is known by its distance: the abscissa runs unevenly where the side's nodes are unevenly spaced.
 */
function abscissaOf(point: Point, shape: Shape, side: number): number {
  const tolerance = COINCIDENT * chordLength(shape, side);
  for (const end of [-1, 1]) {
    const corner = onSide(shape, side, lagrange(shape.knots, [end]).value);
    if (distance(point, corner) <= 2 * tolerance) return end;
  }
  for (let xi = 0, iteration = 0; iteration < 8; iteration++) {
    const { value, slope } = lagrange(shape.knots, [xi]);
    const [x, y] = onSide(shape, side, value), [dx, dy] = onSide(shape, side, slope);
    if (distance(point, [x, y]) <= tolerance) return xi;
    xi += ((point[0] - x) * dx + (point[1] - y) * dy) / (dx * dx + dy * dy);
  }
  return NaN;
}
