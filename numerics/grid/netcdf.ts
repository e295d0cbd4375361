/** NetCDF-3 grids, classic or with 64-bit offsets, by the CF conventions. */

import { NetCDFReader } from "netcdfjs";
import { InputError } from "../../support/errors.ts";
import { quote, suggest } from "../../support/words.ts";
import { axisNamed, type Grid, type GridOptions, isLongitudeName, orderGrid } from "./grid.ts";

type Header = NetCDFReader["header"];
type Variable = Header["variables"][number];

interface NumberType {
  bytes: number;
  read(view: DataView, at: number): number;
  /** What the NetCDF library leaves where nothing was written. */
  unwritten?: number;
}

const TYPES: Record<string, NumberType> = {
  byte: { bytes: 1, read: (view, at) => view.getInt8(at) },
  short: { bytes: 2, read: (view, at) => view.getInt16(at), unwritten: -32767 },
  int: { bytes: 4, read: (view, at) => view.getInt32(at), unwritten: -2147483647 },
  float: { bytes: 4, read: (view, at) => view.getFloat32(at), unwritten: 15 * 2 ** 119 },
  double: { bytes: 8, read: (view, at) => view.getFloat64(at), unwritten: 15 * 2 ** 119 },
};

export function parseNetcdf(path: string, bytes: Uint8Array, options: GridOptions): Grid {
  const file = new NetcdfFile(path, bytes);
  const field = chooseField(file, options.variable);
  const [slow, fast] = file.dimensionsOf(field).map((id) => file.coordinate(id, field));
  const transposed = axisOf(slow) === "x" || axisOf(fast) === "y";
  const [x, y] = transposed ? [slow, fast] : [fast, slow];
  const xs = file.values(x), ys = file.values(y), stored = file.values(field, options.noData);
  const nx = xs.length, ny = ys.length;
  const values = transposed
    ? stored.map((_, k) => stored[(k % nx) * ny + Math.floor(k / nx)])
    : stored;
  if (/^down$/i.test(text(field, "positive"))) values.forEach((depth, k) => values[k] = -depth);
  const longitude = options.longitude ?? isLongitude(x);
  return orderGrid({ path, x: xs, y: ys, values, longitude });
}

function attribute({ attributes }: Variable, name: string): { type: string; value: unknown } {
  const all: { name: string; type: string; value: unknown }[] = attributes;
  return all.find((candidate) => candidate.name === name) ?? { type: "", value: [] };
}

function text(variable: Variable, name: string): string {
  return String(attribute(variable, name).value).trim();
}

function numbers(variable: Variable, name: string): number[] {
  const { type, value } = attribute(variable, name);
  // netcdfjs reads bytes as unsigned; the format's are signed.
  return [value].flat().map((item) => type === "byte" ? Number(item) << 24 >> 24 : Number(item));
}

function isLongitude(variable: Variable): boolean {
  const units = text(variable, "units");
  if (/^degrees?_?e/i.test(units)) return true;
  return isLongitudeName(variable.name) && /^(deg|$)/i.test(units);
}

function axisOf(variable: Variable): string | undefined {
  if (isLongitude(variable)) return "x";
  if (/^degrees?_?n/i.test(text(variable, "units"))) return "y";
  return text(variable, "axis").toLowerCase() || axisNamed(variable.name);
}

function chooseField(file: NetcdfFile, name?: string): Variable {
  const fields = file.variables.filter((variable) =>
    file.dimensionsOf(variable).length === 2 && !/_(bnds|bounds)$/.test(variable.name)
  );
  const names = fields.map((field) => field.name);
  if (fields.length === 0) {
    file.fail("has no two-dimensional variable; extract one level or time, as with `ncks -d`");
  }
  if (name === undefined) {
    if (fields.length === 1) return fields[0];
    file.fail(`has several two-dimensional variables (${names.join(", ")}); name the variable`);
  }
  return fields[names.indexOf(name)] ??
    file.fail(`has no two-dimensional variable ${quote(name)}; ${suggest(name, names)}`);
}

/** netcdfjs reads the header. The data are read here, straight into typed arrays. */
class NetcdfFile {
  readonly variables: Variable[];
  private readonly header: Header;
  private readonly view: DataView;

  constructor(private readonly path: string, bytes: Uint8Array) {
    try {
      this.header = new NetCDFReader(bytes).header;
    } catch {
      this.fail("has a damaged or truncated NetCDF header; copy it again");
    }
    this.variables = (this.header.variables ?? []).filter(({ type }) => type in TYPES);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  fail(problem: string): never {
    throw new InputError(`${this.path} ${problem}`);
  }

  private length(id: number): number {
    const { dimensions, recordDimension } = this.header;
    const dimension = dimensions?.[id] ?? this.fail("has a damaged NetCDF header; copy it again");
    return id === recordDimension.id ? recordDimension.length : dimension.size;
  }

  /** Those of length 1, such as a single time, are left out. */
  dimensionsOf(variable: Variable): number[] {
    return variable.dimensions.filter((id) => this.length(id) !== 1);
  }

  /** The variable that holds the coordinates along a dimension of `field`. */
  coordinate(id: number, field: Variable): Variable {
    const { name } = this.header.dimensions[id];
    const along = this.variables.filter(({ dimensions }) => dimensions.join() === String(id));
    return along.find((variable) => variable.name === name) ?? along.find(axisOf) ?? this.fail(
      `has no coordinates for dimension ${quote(name)} of ${quote(field.name)}; ` +
        "regrid it onto axes x and y, or lon and lat",
    );
  }

  /** Unpacked, with NaN where missing. */
  values(variable: Variable, noData?: number): Float64Array {
    const { bytes, read, unwritten } = TYPES[variable.type];
    const total = variable.dimensions.reduce((product, id) => product * this.length(id), 1);
    // Along the unlimited dimension, the slices of all variables are interleaved.
    const { length, recordStep = 0 } = this.header.recordDimension;
    const records = variable.record ? length : 1, perRecord = total / records;
    const end = variable.offset + (records - 1) * recordStep + perRecord * bytes;
    if (!(end <= this.view.byteLength && total * bytes <= this.view.byteLength)) {
      this.fail(`is truncated inside ${quote(variable.name)}; copy it again`);
    }

    const span = text(variable, "_Unsigned") === "true" ? 2 ** (8 * bytes) : 0;
    const stored = (value: number): number =>
      variable.type === "float" ? Math.fround(value) : value < 0 ? value + span : value;
    const limits = (name: string): number[] => numbers(variable, name).map(stored);
    const [fill = span ? NaN : unwritten] = limits("_FillValue");
    const missing = [fill, ...limits("missing_value"), stored(noData ?? NaN)];
    const [least = limits("valid_min")[0], most = limits("valid_max")[0]] = limits("valid_range");
    const [scale = 1] = numbers(variable, "scale_factor");
    const [offset = 0] = numbers(variable, "add_offset");

    const values = new Float64Array(total);
    for (let record = 0, k = 0; record < records; record++) {
      const start = variable.offset + record * recordStep;
      for (let m = 0; m < perRecord; m++) {
        const value = stored(read(this.view, start + m * bytes));
        const isMissing = missing.includes(value) || value < least || value > most;
        values[k++] = isMissing ? NaN : value * scale + offset;
      }
    }
    return values;
  }
}
