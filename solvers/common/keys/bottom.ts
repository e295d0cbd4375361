/** The key `bottom`, a formula or a file of bathymetry; and other fields that come from a grid. */

import { z } from "zod";
import { type Expr, f, variable, ZERO } from "../../../formula/mod.ts";
import { describeGrid, requireDegrees, sampleGrid, unitsOf } from "../../../numerics/grid/mod.ts";
import { type Points, tabulate } from "../../../numerics/points.ts";
import { below, InputError } from "../../../support/errors.ts";
import { object, onDemand } from "../../../support/schema.ts";
import { decimal, span } from "../../../support/words.ts";
import { macdonaldBottom } from "../states/macdonald.ts";
import { gridKeys, gridOf, type GridSetup } from "./grid.ts";
import type { Keys } from "./keys.ts";
import { placeNames } from "./mesh.ts";
import type { Shape } from "./setup.ts";

/** On the sphere a grid is in degrees of longitude and latitude. */
function degrees(): Expr[] {
  return ["lon", "lat"].map((angle) => f`${variable(angle)} * 180 / pi`);
}

interface FieldSetup extends GridSetup {
  /** Where a point of the mesh lies, in the file's own coordinates. */
  at?: Expr[];
}

function fieldKeys(keys: Keys, variables: readonly string[]): Shape<FieldSetup> {
  const coordinate = keys.field(variables);
  return {
    ...gridKeys(keys),
    at: z.tuple([coordinate, coordinate], "give the grid's two coordinates, as formulas")
      .optional(),
  };
}

/** `key` is where the setup has it, as in "friction.manning". Only the bottom is an elevation. */
function gridField(keys: Keys, variables: readonly string[], key: string, setup: FieldSetup): Expr {
  const { file, at } = setup, plain = key !== "bottom", sphere = variables.includes("lon");
  const place = at ?? (sphere ? degrees() : placeNames(keys).map(variable));
  const inDegrees = !at && (sphere || placeNames(keys)[0] === "X"), inMetres = !at && !inDegrees;
  let line = true, used: { points: number; text: string } | undefined;

  function values(points: Points): Float64Array {
    line = points.mesh.dimension === 1;
    const grid = gridOf(setup, { plain, line }), units = inMetres ? unitsOf(grid) : [1, 1];
    if (inDegrees) requireDegrees(grid);
    const [x, y] = points.sample(place, 0, line ? { y: 0, Y: 0 } : {})
      .map((along, axis) => along.map((length) => length / units[axis]));
    try {
      const samples = sampleGrid(grid, x, y, setup);
      if (points.count > (used?.points ?? 0)) {
        const across = grid.labels.y ? `, y ${span(y)}` : "";
        used = { points: points.count, text: `x ${span(x)}${across}; values ${span(samples)}` };
      }
      return samples;
    } catch (error) {
      const metres = units.find((unit) => unit !== 1);
      if (!(error instanceof InputError) || metres === undefined) throw error;
      throw new InputError(
        `${error.message} (places are in the file's unit, of ${decimal(metres)} m; if the mesh ` +
          "is in that unit too, give at: [x, y])",
      );
    }
  }

  const atKey = <T>(work: () => T): T => below(key.split("."), work);
  keys.account(key, file, () =>
    atKey(() => {
      const facts = describeGrid(gridOf(setup, { plain, line }), inMetres);
      return { ...facts, ...used && { "under the mesh": used.text } };
    }));
  return tabulate({
    what: `the ${key} from ${file}`,
    values: (points) => atKey(() => values(points)),
  });
}

/** A field such as a roughness, as `{ file, ... }`. Its values have no unit or sign to honour. */
export function gridFieldKey(
  keys: Keys,
  variables: readonly string[],
  key: string,
): z.ZodType<Expr> {
  return onDemand(() =>
    object(fieldKeys(keys, variables))
      .transform((setup) => gridField(keys, variables, key, setup))
  );
}

function bathymetryKey(keys: Keys, variables: readonly string[]): z.ZodType<Expr> {
  return object({
    ...fieldKeys(keys, variables),
    /** The bottom is lowered to this far below 0 wherever it is higher. */
    min_depth: keys.number().optional(),
  }).transform(({ min_depth, ...setup }) => {
    const b = gridField(keys, variables, "bottom", setup);
    return min_depth === undefined ? b : f`min(${b}, ${-min_depth})`;
  });
}

export function bottomKey(keys: Keys, variables: readonly string[]): z.ZodType<Expr> {
  return z.union([
    keys.field(variables),
    onDemand(() => bathymetryKey(keys, variables)),
    onDemand(() => macdonaldBottom(keys)),
  ]).default(ZERO);
}
