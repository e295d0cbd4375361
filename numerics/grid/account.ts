/** How a grid's coordinates relate to a mesh's, and how the grid was read, in words. */

import { InputError } from "../../support/errors.ts";
import { isDegrees, metresIn } from "../../support/units.ts";
import { count, decimal, quote, span } from "../../support/words.ts";
import type { GridFile } from "./read.ts";
import { reachOf } from "./sample.ts";
import type { Label } from "./stored.ts";

/** The metres in an axis's unit; NaN if that is not known; nothing for degrees, or with no unit. */
function metresAlong({ unit = "" }: Partial<Label> = {}): number | undefined {
  return isDegrees(unit) ? undefined : metresIn(unit);
}

/** What a mesh's x and y are divided by to give the grid's. Only lengths are converted. */
export function unitsOf({ path, labels: { x, y } }: GridFile): number[] {
  return [x, y].map((label) => {
    const metres = metresAlong(label) ?? 1;
    if (!Number.isNaN(metres)) return metres;
    throw new InputError(
      `${path} gives ${label!.source} the unit ${quote(label!.unit!)}, which is not known; ` +
        "give at, the place of a point in the file's own coordinates",
    );
  });
}

export function requireDegrees({ path, labels: { x, y }, longitude }: GridFile): void {
  const label = [x, y].find((axis) => metresAlong(axis) !== undefined);
  if (!label || longitude) return;
  throw new InputError(
    `${path} gives ${label.source} the unit ${quote(label.unit!)}, but here a grid must be in ` +
      "degrees; reproject it, as with `gdalwarp -t_srs EPSG:4326`",
  );
}

/** `converted` tells whether the grid's lengths were taken to metres. */
export function describeGrid(grid: GridFile, converted: boolean): Record<string, string> {
  const { labels, meaning: { account, marks }, values } = grid;
  const axis = (label: Label, coordinates: Float64Array, longitude = false): string => {
    const metres = metresAlong(label) ?? 1;
    const unit = label.unit ? `in ${quote(label.unit)}` : "no unit stated";
    const factor = converted && metres !== 1 ? `, of ${decimal(metres)} m` : "";
    const kind = longitude ? ", a longitude" : "";
    return `${label.source}, ${unit}${factor}${kind}; ${span(reachOf(grid, coordinates))}`;
  };
  const size = labels.y ? `${grid.x.length} x ${grid.y.length}` : grid.x.length;
  const missing = values?.reduce((sum, value) => sum + Number(Number.isNaN(value)), 0);
  const holes = [...marks].map(decimal).join(" and ");
  return {
    format: `${grid.format}, ${size} ${grid.cells ? "cells" : "points"}`,
    x: axis(labels.x, grid.x, grid.longitude),
    ...labels.y && { y: axis(labels.y, grid.y) },
    values: `${labels.values.source}, ${account}`,
    range: [
      values ? span(values) : "not looked for: only the blocks under the mesh are read",
      missing && `${count(missing, "value")} missing`,
      holes && `${holes} taken to mark holes`,
    ].filter(Boolean).join("; "),
  };
}
