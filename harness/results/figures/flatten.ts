/** A flow along x that was run on a strip of a two-dimensional mesh is best seen as a profile. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { largestMagnitude } from "../../../numerics/quadrature.ts";
import { mapValues } from "../../../support/lists.ts";
import { alongStrip, isStrip } from "../../common/field.ts";
import type { MeasuredRun } from "../../common/measurement.ts";

/** Far above round-off, and far below what a map's colours could show. */
const UNIFORM = 1e-9;

/** The run's first line of nodes, if its state does not depend on y; otherwise the run itself. */
export function flattened(run: MeasuredRun): MeasuredRun {
  const { solution } = run, { lattice, rule, coordinates, initial, final, exact } = solution;
  if (!isStrip(solution)) return run;
  const { nx } = lattice, n = rule.abscissae.length;
  const onLine = (column: number, node: number): number => column * n * n + node;
  const isUniform = (values: Float64Array, scale = largestMagnitude(values)): boolean =>
    values.every((value, k) =>
      Math.abs(value - values[onLine(Math.floor(k / (n * n)) % nx, k % n)]) <= UNIFORM * scale
    );
  const uniform = isUniform(coordinates.x) &&
    solution.state.every((name) => isUniform(final[name], solution.scales[name]));
  if (!uniform) return run;
  const line = (values: Float64Array): Float64Array => alongStrip(solution, values);
  const lines = (columns: Columns): Columns => mapValues(columns, line);
  return {
    ...run,
    fields: lines(run.fields),
    solution: {
      ...solution,
      dimension: 1,
      lattice: { ...lattice, ny: 1 },
      coordinates: lines(coordinates),
      weights: line(solution.weights),
      initial: lines(initial),
      final: lines(final),
      exact: exact && lines(exact),
    },
  };
}
