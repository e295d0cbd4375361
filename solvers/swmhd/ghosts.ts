/** The ghost points of the boundaries `exact` and `initial`, whose states formulas give. */

import type { Expr } from "../../formula/mod.ts";
import type { ItemArray, Machine } from "../../kernels/mod.ts";
import { boxMesh } from "../../numerics/mesh/box.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import { Points } from "../../numerics/points.ts";
import type { Grid } from "./grid.ts";
import type { Place } from "./layout.ts";
import { REACH } from "./setup.ts";

/** A state that formulas give at some ghosts, one item for each. */
export interface Given {
  /** [h hu hv hB1 hB2] */
  values: ItemArray;
  b: Float64Array;
  update(t: number): void;
}

/** The formulas are taken where the ghosts lie, outside the domain, so no order is lost there. */
export function givenAt(machine: Machine, grid: Grid, places: Place[], formulas: Expr[]): Given {
  const { setup: { mesh, bottom, sampling }, widths, rule } = grid;
  const cells = mesh.cells.map((n) => n + 2 * REACH);
  const domain = mesh.domain.map(([a, b], axis) =>
    [a - REACH * widths[axis], b + REACH * widths[axis]] as const
  );
  const points = new Points(boxMesh({ domain, cells, periodic: [] }), rule.abscissae, sampling);
  const selected = Int32Array.from(places, ({ axis, line, i }) => {
    const [column, row] = axis === 0 ? [i, line] : [line, i];
    return (grid.dimension === 1 ? 0 : row + REACH) * cells[0] + column + REACH;
  });
  const field = new NodalField(machine, points, formulas, { points: selected, size: 1 });
  const values = machine.array(places.length, [5]);
  const fill = machine.kernel("given ghosts", places.length, (k) => {
    k.store(values.column(), field.load(k, 0));
  });
  const [b] = points.sample([bottom]);
  return {
    values,
    b: Float64Array.from(selected, (point) => b[point]),
    update(t) {
      field.setTime(t);
      fill();
    },
  };
}
