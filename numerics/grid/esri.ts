/** ESRI ASCII rasters: a header of keys and values, then the rows from north to south. */

import { InputError } from "../../support/errors.ts";
import { parseLocalNumber } from "../../support/numbers.ts";
import { quote, suggest } from "../../support/words.ts";
import { type Grid, type GridOptions, orderGrid } from "./grid.ts";

/** `dx` and `dy` are GDAL's extension for cells that are not square. */
const KEYS = [
  ...["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter"],
  ...["cellsize", "dx", "dy", "nodata_value"],
];

const OPENING_LINE = /^[ \t"]*(?:ncols|nrows)\b/im;

/** The format's own default. */
const NO_DATA = -9999;

export function isEsri(text: string): boolean {
  return OPENING_LINE.test(text.slice(0, 4096));
}

export function parseEsri(path: string, text: string, options: GridOptions): Grid {
  const { header, numbers } = scan(path, text);
  const need = (...keys: string[]): number => {
    const value = keys.map((key) => header.get(key)).find(Number.isFinite);
    if (value !== undefined) return value;
    throw new InputError(`${path} has no ${keys.join(" or ")} in its header; add that line`);
  };
  const nx = need("ncols"), ny = need("nrows");
  const dx = need("cellsize", "dx"), dy = need("cellsize", "dy");
  if (![nx, ny].every((n) => Number.isInteger(n) && n > 0) || !(dx > 0 && dy > 0)) {
    throw new InputError(
      `${path} has ${nx} by ${ny} cells of size ${Math.min(dx, dy)}; make ncols and nrows ` +
        "positive whole numbers, and cellsize positive",
    );
  }
  if (numbers.length !== nx * ny) {
    throw new InputError(
      `${path} holds ${numbers.length} values, but ncols x nrows is ${nx} x ${ny} = ${nx * ny}; ` +
        (numbers.length < nx * ny ? "it is truncated, so copy it again" : "correct the header"),
    );
  }

  // A value stands at the centre of its cell.
  const axis = (name: string, length: number, step: number): Float64Array => {
    const origin = need(`${name}llcenter`, `${name}llcorner`);
    const shift = header.has(`${name}llcenter`) ? 0 : 0.5;
    return Float64Array.from({ length }, (_, i) => origin + (i + shift) * step);
  };
  const noData = header.get("nodata_value") ?? NO_DATA;
  // The largest float, a common mark, is often printed to other digits in the header than below.
  const tolerance = Math.abs(noData) > 1e30 && Number.isFinite(noData)
    ? 1e-5 * Math.abs(noData)
    : 0;
  const isMissing = (value: number): boolean =>
    Math.abs(value - noData) <= tolerance || value === options.noData;
  return orderGrid({
    path,
    x: axis("x", nx, dx),
    y: axis("y", ny, dy).reverse(),
    values: numbers.map((value) => isMissing(value) ? NaN : value),
    longitude: options.longitude ?? false,
  });
}

/** Line breaks among the values mean nothing: some programs wrap long rows. */
function scan(path: string, text: string): { header: Map<string, number>; numbers: Float64Array } {
  const header = new Map<string, number>();
  // Each value takes a character and a separator; pages that are never written cost no memory.
  const numbers = new Float64Array(Math.ceil(text.length / 2));
  let count = 0;
  text.split("\n").forEach((line, index) => {
    if (line.startsWith("#") || (header.size === 0 && !OPENING_LINE.test(line))) return;
    const fail = (problem: string): never => {
      throw new InputError(`${path}, line ${index + 1}: ${problem}`);
    };
    const number = (word: string): number =>
      parseLocalNumber(word) ??
        fail(`${quote(word)} is not a number; write numbers with spaces between them`);
    const words = line.match(/[^\s;"]+/g) ?? [];
    const [first = "", second = ""] = words;
    if (count === 0 && /^[a-z]/i.test(first) && parseLocalNumber(first) === undefined) {
      const key = first.toLowerCase().replace("centre", "center");
      if (!KEYS.includes(key)) fail(`unknown header key ${quote(first)}; ${suggest(key, KEYS)}`);
      if (header.has(key) || words.length !== 2) fail(`give ${first} once, with one value`);
      header.set(key, number(second));
    } else {
      for (const word of words) numbers[count++] = number(word);
    }
  });
  return { header, numbers: numbers.subarray(0, count) };
}
