/** NetCDF files, classic or 4. Opening one reads its header; values are read a slab at a time. */

import { InputError } from "../../support/errors.ts";
import { readRange } from "../../support/files.ts";
import { figure, quote } from "../../support/words.ts";
import { openClassic } from "./classic.ts";
import { callLibrary } from "./thread.ts";
import { type Contents, type Slab, unpacker, type Variable } from "./variable.ts";

export interface Netcdf extends Contents {
  path: string;
  format: "NetCDF-3" | "NetCDF-4";
  /** The numbers as they are stored, the last dimension fastest. */
  stored(variable: Variable, slab: Slab): Float64Array;
  /** A slab, or else all: scaled and offset as the attributes say, with NaN where missing. */
  values(variable: Variable, slab?: Slab): Float64Array;
}

/** One gibibyte of doubles. */
const MOST_VALUES = 2 ** 27;

function magicOf(path: string): string {
  return String.fromCharCode(...readRange(path, 0, 4));
}

export function isNetcdf(path: string): boolean {
  return ["CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF"].includes(magicOf(path));
}

export function openNetcdf(path: string): Netcdf {
  if (!isNetcdf(path)) throw new InputError(`${path} is not a NetCDF file; check what wrote it`);
  const magic = magicOf(path), classic = magic.startsWith("CDF");
  if (magic === "CDF\x05") {
    throw new InputError(
      `${path} is NetCDF with 64-bit data (CDF-5), which cannot be read; convert it with ` +
        "`nccopy -k nc4 in.nc out.nc`",
    );
  }
  const { read, ...contents } = classic ? openClassic(path) : {
    ...callLibrary("hdf5Contents", path),
    read: ({ name }: Variable, slab: Slab) => callLibrary("hdf5Slab", path, name, slab),
  };
  const stored = (variable: Variable, slab: Slab): Float64Array => {
    const total = slab.count.reduce((product, n) => product * n, 1);
    if (total <= MOST_VALUES) return total === 0 ? new Float64Array() : read(variable, slab);
    throw new InputError(
      `${path}: ${quote(variable.name)} has ${figure(total)} values, over the limit of ` +
        `${figure(MOST_VALUES)}; check that the file is undamaged, or write fewer`,
    );
  };
  return {
    ...contents,
    path,
    format: classic ? "NetCDF-3" : "NetCDF-4",
    stored,
    values: (variable, slab = { start: variable.shape.map(() => 0), count: variable.shape }) =>
      stored(variable, slab).map(unpacker(variable)),
  };
}
