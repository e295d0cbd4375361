/** Grids in NetCDF files, by the CF conventions. */

import { InputError } from "../../support/errors.ts";
import { isDegrees, metresIn } from "../../support/units.ts";
import { quote, suggest } from "../../support/words.ts";
import { type Netcdf, openNetcdf } from "../binary/netcdf.ts";
import { type Attributes, numbersOf, textOf, unpacker, type Variable } from "../binary/variable.ts";
import { valuesOf } from "./blocks.ts";
import { axisNamed, isLongitudeName, saysDown, unitInName } from "./names.ts";
import type { GridOptions, Label, StoredGrid } from "./stored.ts";

export function readNetcdf(path: string, options: GridOptions): StoredGrid {
  const file = openNetcdf(path), field = chooseField(file, options), spans = spansOf(field);
  const axes = spans.map((d) => coordinateOf(file, field, d)), profile = axes.length === 1;
  const transposed = !profile && isTransposed(file, axes);
  const [x, y] = transposed ? axes : axes.toReversed();

  // A profile is one row, and dimensions of length 1 are passed over.
  const outOf = (all: number[]): number[] => [1, ...spans.map((d) => all[d])].slice(-2);
  const into = (pair: number[], other: number): number[] =>
    field.shape.map((_, d) =>
      spans.includes(d) ? pair.at(spans.indexOf(d) - spans.length)! : other
    );
  const values = valuesOf({
    shape: outOf(field.shape),
    chunks: field.chunks && outOf(field.chunks),
    read: ({ start, count }) =>
      file.stored(field, { start: into(start, 0), count: into(count, 1) }),
    unpack: unpacker(field, options.noData),
  }, transposed);

  const byOrder = profile || axes.some(axisOf) ? "" : " (by the order of the dimensions)";
  const label = (variable: Variable, more = ""): Label =>
    labelOf(`variable ${quote(variable.name)}${more}`, variable);
  return {
    path,
    format: file.format,
    x: file.values(x),
    y: profile ? Float64Array.of(0) : file.values(y),
    values,
    profile,
    longitude: options.longitude ?? isLongitude(x),
    cells: hasCells(file, field, axes),
    labels: { x: label(x, byOrder), y: y && label(y, byOrder), values: label(field) },
  };
}

/** The unit and the direction that attributes state. GDAL carries them over into a TIFF. */
export function labelOf(source: string, holder: { attributes: Attributes }): Label {
  const [units, positive, standard, long] = ["units", "positive", "standard_name", "long_name"]
    .map((name) => textOf(holder, name));
  // GMT gives the unit in the long name, where brackets may also hold any remark.
  const named = unitInName(long), unit = units || (metresIn(named ?? "")! > 0 ? named : undefined);
  if (/^up$/i.test(positive)) return { source, unit };
  const stated = /^down$/i.test(positive)
    ? "positive"
    : /(^|_)depth(_|$)/.test(standard)
    ? "standard_name"
    : ["units", "long_name"].find((name) => saysDown(textOf(holder, name)));
  return { source, unit, down: stated && `${stated} = ${quote(textOf(holder, stated))}` };
}

function fail({ path }: Netcdf, problem: string): never {
  throw new InputError(`${path} ${problem}`);
}

/** The positions of a variable's dimensions, but for those of length 1, such as a single time. */
function spansOf({ shape }: Variable): number[] {
  return [...shape.keys()].filter((d) => shape[d] !== 1);
}

function isLongitude(variable: Variable): boolean {
  const units = textOf(variable, "units");
  if (/^degrees?[_ ]?e/i.test(units) || textOf(variable, "standard_name") === "longitude") {
    return true;
  }
  return isLongitudeName(variable.name) && (units === "" || isDegrees(units));
}

/** "x" or "y"; or "z" or "t", for a coordinate that is not horizontal. */
function axisOf(variable: Variable): string | undefined {
  const text = (name: string): string => textOf(variable, name);
  if (isLongitude(variable)) return "x";
  if (/^degrees?[_ ]?n/i.test(text("units"))) return "y";
  if (/ since /.test(text("units"))) return "t";
  const names = [text("standard_name"), text("_CoordinateAxisType"), variable.name];
  return text("axis").toLowerCase() || [...names, text("long_name")].map(axisNamed).find(Boolean) ||
    { e: "x", n: "y" }[variable.name.toLowerCase()];
}

/** Where the file says nothing, y comes before x, as the conventions advise. */
function isTransposed(file: Netcdf, axes: Variable[]): boolean {
  const [slow, fast] = axes.map(axisOf);
  if ([slow, fast].some((axis) => axis && !["x", "y"].includes(axis)) || (slow && slow === fast)) {
    const found = axes.map((axis) => `${quote(axis.name)} (${axisOf(axis) ?? "unmarked"})`);
    fail(file, `has the axes ${found.join(" and ")}; give a variable over x and y`);
  }
  return slow === "x" || fast === "y";
}

/** CF gives cells bounds; GMT marks them by `node_offset`; GDAL knows nothing but cells. */
function hasCells(file: Netcdf, field: Variable, axes: Variable[]): boolean | undefined {
  const [offset] = [file, field].flatMap((holder) => numbersOf(holder, "node_offset"));
  if (offset !== undefined) return offset === 1;
  return textOf(file, "GDAL") || axes.every((axis) => textOf(axis, "bounds")) ? true : undefined;
}

function chooseField(file: Netcdf, { variable: name, line }: GridOptions): Variable {
  const bounds = file.variables.map((variable) => textOf(variable, "bounds"));
  const over = (rank: number): Variable[] =>
    file.variables.filter((variable) =>
      spansOf(variable).length === rank && !/_(bnds|bounds)$/.test(variable.name) &&
      !bounds.includes(variable.name) && variable.dimensions.join() !== variable.name
    );
  const profiles = line && over(2).length === 0;
  const fields = profiles ? over(1).filter((variable) => !axisOf(variable)) : over(2);
  const names = fields.map((field) => field.name);
  const kind = `${profiles ? "one" : "two"}-dimensional variable`;
  if (file.variables.some((variable) => variable.dimensions.join() === "xysize")) {
    fail(file, "is in the old format of GMT; convert it with `gmt grdconvert in.grd out.nc`");
  }
  if (fields.length === 0) {
    fail(file, "has no two-dimensional variable; extract one level or time, as with `ncks -d`");
  }
  if (name === undefined) {
    if (fields.length === 1) return fields[0];
    fail(file, `has several ${kind}s (${names.join(", ")}); name the variable`);
  }
  return fields[names.indexOf(name)] ??
    fail(file, `has no ${kind} ${quote(name)}; ${suggest(name, names)}`);
}

/** The variable that holds the coordinates along dimension `d` of `field`. */
function coordinateOf(file: Netcdf, field: Variable, d: number): Variable {
  const name = field.dimensions[d];
  const along = file.variables.filter(({ dimensions, shape }) =>
    dimensions.join() === name && shape[0] === field.shape[d]
  );
  return along.find((variable) => variable.name === name) ?? along.find(axisOf) ?? fail(
    file,
    `has no coordinates for dimension ${quote(name)} of ${quote(field.name)}; ` +
      "regrid it onto axes x and y, or lon and lat",
  );
}
