/** The states beyond the sides of one open boundary, which a kernel over those sides alone computes. */

import { type Expr, f, substitute } from "../../../formula/mod.ts";
import type { ItemArray, Machine } from "../../../kernels/mod.ts";
import { NodalField } from "../../../numerics/nodal_field.ts";
import type { Points } from "../../../numerics/points.ts";
import { type Condition, isStated, type Stated } from "../keys/boundary.ts";
import { type Medium, openState } from "../physics/open_boundary.ts";

export interface Boundaries {
  /** For each of the mesh's `boundaryNames`. */
  conditions: readonly Condition[];
  initial: readonly Expr[];
  exact?: readonly Expr[];
  setup: { bottom: Expr };
  /** Without it nothing is known of the waves, and `outflow` repeats the state inside. */
  medium?: Medium;
}

/** Whole sides, one after the other: their points, and the outward unit normal at each. */
export interface Edge {
  points: Int32Array;
  /** [component][point] */
  normals: number[][];
}

export interface Ghosts {
  /** [variable, m], for each side of the edge. */
  values: ItemArray;
  update(t: number): void;
}

/** What a side states, as formulas in place and time alone. */
export function statedValues(
  { discharge, surface, h }: Stated,
  b: Expr,
): { discharge?: Expr; depth?: Expr } {
  const depth = surface ? f`${surface} - ${b}` : h;
  return {
    discharge: discharge && substitute(discharge, { b }),
    depth: depth && substitute(depth, { b }),
  };
}

export function ghostsOf(
  machine: Machine,
  points: Points,
  state: ItemArray,
  boundaries: Boundaries,
  condition: Condition,
  edge: Edge,
): Ghosts {
  const size = points.perElement / points.abscissae.length, sides = edge.points.length / size;
  const { medium } = boundaries;
  const outer = condition === "exact" ? boundaries.exact! : boundaries.initial;
  const { discharge, depth } = isStated(condition)
    ? statedValues(condition, boundaries.setup.bottom)
    : {};
  const formulas = [...outer, ...[discharge, depth].filter((value) => value !== undefined)];
  const field = new NodalField(machine, points, formulas, { points: edge.points, size });
  const values = machine.array(sides, [outer.length, size]);
  const normals = machine.array(sides, [edge.normals.length, size]).writeEach(edge.normals);
  const inside = machine.links(sides, [size], state, (side, m) => edge.points[side * size + m]);

  const fill = machine.kernel("boundary", sides, (k) => {
    k.loop(size, (m) => {
      const given = field.load(k, m), far = given.splice(0, outer.length);
      if (condition === "exact" || condition === "initial") return k.store(values.column(m), far);
      const beyond = { far, discharge: discharge && given[0], depth: depth && given.at(-1) };
      const [U, n] = [k.gather(state, inside.at(m)), k.load(normals.column(m))];
      k.store(values.column(m), medium ? openState(U, beyond, n, medium) : U);
    });
  });
  return {
    values,
    update(t) {
      field.setTime(t);
      fill();
    },
  };
}
