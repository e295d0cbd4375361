/** A program's NetCDF file as rows: one for each value of the depth, with all that varies alongside. */

import { openNetcdf } from "../../../../numerics/binary/netcdf.ts";
import { InputError } from "../../../../support/errors.ts";
import { doublesOf } from "../../../../support/lists.ts";
import { DOUBLE, SINGLE } from "./digits.ts";
import type { Sheet } from "./sheet.ts";

/** Values that are packed as whole numbers have about so many digits, by their type. */
const PACKED: Record<string, number> = { byte: 2, ubyte: 2, short: 5, ushort: 5, int: 9, uint: 9 };

export function readNetcdf(file: string, path: string, isDepth: (name: string) => boolean): Sheet {
  const netcdf = openNetcdf(path), { variables, attributes } = netcdf;
  const depth = variables.find(({ name }) => isDepth(name));
  if (!depth) {
    throw new InputError(
      `${file} has the variables ${variables.map(({ name }) => name).join(", ")}; ` +
        "say under columns which is h or surface",
    );
  }
  const { dimensions, shape } = depth, rows = shape.reduce((a, b) => a * b, 1);
  if (rows === 0) throw new InputError(`${file} has no value of ${depth.name}; it is partial`);
  const alongside = variables.filter((variable) =>
    variable.dimensions.every((name, i) => dimensions.includes(name) || variable.shape[i] === 1)
  );
  const strideOf = (sizes: number[], i: number): number =>
    sizes.slice(i + 1).reduce((a, b) => a * b, 1);
  const columns = alongside.map((variable) => {
    const values = netcdf.values(variable);
    if (variable.dimensions.join() === dimensions.join()) return values;
    const axes = variable.dimensions.flatMap((name, i) => {
      const axis = dimensions.indexOf(name), own = strideOf(variable.shape, i);
      return axis < 0 ? [] : { size: shape[axis], stride: strideOf(shape, axis), own };
    });
    return doublesOf(rows, (row) => {
      let at = 0;
      for (const { size, stride, own } of axes) at += Math.floor(row / stride) % size * own;
      return values[at];
    });
  });
  const time = attributes.time ?? attributes.t;
  return {
    file,
    names: alongside.map(({ name }) => name),
    columns,
    printed: alongside.map(({ type, attributes }) =>
      attributes.scale_factor && type in PACKED
        ? { digits: PACKED[type] }
        : type === "float"
        ? SINGLE
        : DOUBLE
    ),
    time: Array.isArray(time) ? time[0] : undefined,
  };
}
