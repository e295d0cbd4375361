/** NetCDF-3, classic or with 64-bit offsets. netcdfjs reads the header; slabs are read here. */

import { NetCDFReader } from "netcdfjs";
import { InputError, messageOf } from "../../support/errors.ts";
import { readRange, sizeOf } from "../../support/files.ts";
import { quote } from "../../support/words.ts";
import {
  type Attributes,
  type Contents,
  NUMBER_TYPES,
  type Slab,
  type Variable,
} from "./variable.ts";

type Header = NetCDFReader["header"];

const READERS: Record<string, (view: DataView, at: number) => number> = {
  byte: (view, at) => view.getInt8(at),
  short: (view, at) => view.getInt16(at),
  int: (view, at) => view.getInt32(at),
  float: (view, at) => view.getFloat32(at),
  double: (view, at) => view.getFloat64(at),
};

/** A header does not give its own length, so ever more of the file is tried. */
const HEADER_BYTES = [2 ** 16, 2 ** 20, 2 ** 24];

function readHeader(path: string): Header {
  let problem = "has a damaged or truncated NetCDF header; copy it again";
  for (const length of HEADER_BYTES) {
    try {
      return new NetCDFReader(readRange(path, 0, length)).header;
    } catch (error) {
      if (!messageOf(error).includes("4GB") || sizeOf(path) < 2 ** 32) continue;
      problem = "has a variable that starts beyond 4 GiB; convert it with `nccopy -k nc4`";
    }
  }
  throw new InputError(`${path} ${problem}`);
}

function attributesOf(list: { name: string; type: string; value: unknown }[]): Attributes {
  return Object.fromEntries(list.map(({ name, type, value }) => {
    if (typeof value === "string") return [name, value.replace(/\0+$/, "")];
    // netcdfjs reads bytes as unsigned; the format's are signed.
    return [name, [value as number].flat().map((n) => type === "byte" ? n << 24 >> 24 : n)];
  }));
}

export function openClassic(
  path: string,
): Contents & { read(variable: Variable, slab: Slab): Float64Array } {
  const { dimensions = [], recordDimension, globalAttributes, variables: all = [] } = readHeader(
    path,
  );
  const size = sizeOf(path), alone = all.filter(({ record }) => record).length === 1;
  const layouts = new Map<string, { offset: number; strides: number[] }>();

  const variables = all.filter(({ type }) => Object.hasOwn(READERS, type)).map((entry) => {
    const { name, offset, record, dimensions: ids } = entry, type = entry.type as Variable["type"];
    if (!ids.every((id) => id < dimensions.length)) {
      throw new InputError(`${path} has a damaged NetCDF header; copy it again`);
    }
    const shape = ids.map((id) =>
      id === recordDimension.id ? recordDimension.length : dimensions[id].size
    );
    const { bytes } = NUMBER_TYPES[type];
    const strides = shape.map((_, d) => shape.slice(d + 1).reduce((a, b) => a * b, bytes));
    // Along the unlimited dimension the variables' slices are interleaved, and then also padded.
    if (record && !alone) strides[0] = Math.max(strides[0], recordDimension.recordStep ?? 0);
    const end = shape.reduce((at, n, d) => at + (n - 1) * strides[d], offset + bytes);
    if (end > size && !shape.includes(0)) {
      throw new InputError(`${path} is truncated inside ${quote(name)}; copy it again`);
    }
    layouts.set(name, { offset, strides });
    const names = ids.map((id) => dimensions[id].name);
    return { name, type, dimensions: names, shape, attributes: attributesOf(entry.attributes) };
  });

  function read({ name, type }: Variable, { start, count }: Slab): Float64Array {
    const { offset, strides } = layouts.get(name)!, { bytes } = NUMBER_TYPES[type];
    const values = new Float64Array(count.reduce((a, b) => a * b, 1)), reader = READERS[type];
    // The last dimensions that lie in one piece in the file are read at once.
    let outer = count.length, run = 1;
    while (outer > 0 && strides[outer - 1] === run * bytes) run *= count[--outer];
    for (let k = 0; k < values.length; k += run) {
      let at = start.reduce((sum, first, d) => sum + first * strides[d], offset);
      for (let d = outer - 1, rest = k / run; d >= 0; rest = Math.floor(rest / count[d--])) {
        at += rest % count[d] * strides[d];
      }
      const view = new DataView(readRange(path, at, run * bytes).buffer);
      if (view.byteLength < run * bytes) {
        throw new InputError(`${path} is truncated inside ${quote(name)}; copy it again`);
      }
      for (let m = 0; m < run; m++) values[k + m] = reader(view, m * bytes);
    }
    return values;
  }

  return { attributes: attributesOf(globalAttributes), variables, read };
}
