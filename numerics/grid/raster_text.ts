/**
 * Rasters in text: a header, then the values row by row. ESRI's has keys before their values and
 * GeoClaw's (topography types 2 and 3) mostly after them; both start in the north. Surfer's has no
 * keys, and starts in the south.
 */

import { InputError } from "../../support/errors.ts";
import { linesOf, sizeOf } from "../../support/files.ts";
import { doublesOf } from "../../support/lists.ts";
import { isGrouped, parseLocalNumber } from "../../support/numbers.ts";
import { quote, suggest } from "../../support/words.ts";
import { isMark } from "../binary/variable.ts";
import type { GridOptions, StoredGrid } from "./stored.ts";

/** `dx` and `dy` are GDAL's extension for cells that are not square. */
const KEYS = [
  ...["ncols", "nrows", "xllcorner", "yllcorner", "xllcenter", "yllcenter", "xlower", "ylower"],
  ...["cellsize", "dx", "dy", "nodata_value"],
];

/** As GeoClaw's files have them. */
const SYNONYMS = new Map(Object.entries({
  mx: "ncols",
  my: "nrows",
  xll: "xlower",
  yll: "ylower",
  xlow: "xlower",
  ylow: "ylower",
}));

const ESRI_LINE = /^[ \t"]*(?:ncols|nrows)\b/im, GEOCLAW_LINE = /^[ \t]*\d+[ \t]+(?:ncols|mx)\b/im;
const SURFER_LINE = /^\s*DSAA\b/;

/** The formats' own marks of missing values. Surfer takes any larger value for one too. */
const ESRI_NO_DATA = -9999, SURFER_BLANK = 1.7014e38;

const LABELS = {
  x: { source: "the columns" },
  y: { source: "the rows" },
  values: { source: "the numbers below the header" },
};

/** `opening` is the start of the file. */
export function isRasterText(opening: string): boolean {
  return [ESRI_LINE, GEOCLAW_LINE, SURFER_LINE].some((line) => line.test(opening));
}

export function readRasterText(path: string, opening: string, options: GridOptions): StoredGrid {
  const surfer = SURFER_LINE.test(opening), { header, numbers } = scan(path, surfer);
  const { mark, ...grid } = surfer ? surferGrid(path, numbers) : keyedGrid(path, header, numbers);
  const { values } = grid, { noData = NaN } = options;
  for (let k = 0; k < values.length; k++) {
    if (isMark(values[k], mark) || isMark(values[k], noData)) values[k] = NaN;
  }
  const geoclaw = GEOCLAW_LINE.test(opening) || header.has("xlower");
  const format = surfer ? "Surfer text grid" : geoclaw ? "GeoClaw topography" : "ESRI ASCII";
  return { ...grid, path, format, longitude: options.longitude ?? false, labels: LABELS };
}

type Scanned = Pick<StoredGrid, "x" | "y" | "cells"> & { values: Float64Array; mark: number };

function requireSize(path: string, [nx, ny]: number[], steps: number[], found: number): void {
  if (![nx, ny].every((n) => Number.isInteger(n) && n > 0) || !steps.every((step) => step > 0)) {
    throw new InputError(
      `${path} has ${nx} by ${ny} cells of size ${Math.min(...steps)}; make the numbers of ` +
        "columns and rows positive and whole, and the size positive",
    );
  }
  if (found !== nx * ny) {
    throw new InputError(
      `${path} holds ${found} values, but its columns x rows are ${nx} x ${ny} = ${nx * ny}; ` +
        (found < nx * ny ? "it is truncated, so copy it again" : "correct the header"),
    );
  }
}

function keyedGrid(path: string, header: Map<string, number>, values: Float64Array): Scanned {
  const need = (...keys: string[]): number => {
    const value = keys.map((key) => header.get(key)).find(Number.isFinite);
    if (value !== undefined) return value;
    throw new InputError(`${path} has no ${keys.join(" or ")} in its header; add that line`);
  };
  const nx = need("ncols"), ny = need("nrows");
  const dx = need("cellsize", "dx"), dy = need("cellsize", "dy");
  requireSize(path, [nx, ny], [dx, dy], values.length);

  // A value stands at the centre of its cell; GeoClaw's `xlower` is the place of the first value.
  const axis = (name: string, length: number, step: number): Float64Array => {
    const [centre, corner, lower] = ["llcenter", "llcorner", "lower"].map((key) => name + key);
    const origin = header.has(lower) ? need(lower) : need(centre, corner);
    const shift = header.has(centre) || header.has(lower) ? 0 : 0.5;
    return doublesOf(length, (i) => origin + (i + shift) * step);
  };
  return {
    x: axis("x", nx, dx),
    y: axis("y", ny, dy).reverse(),
    values,
    cells: header.has("xlower") ? undefined : true,
    mark: header.get("nodata_value") ?? ESRI_NO_DATA,
  };
}

/** The header is nx and ny, then the least and the greatest x, y and z. */
function surferGrid(path: string, numbers: Float64Array): Scanned {
  if (numbers.length < 8) throw new InputError(`${path} is truncated in its header; copy it again`);
  const [nx, ny, west, east, south, north] = numbers.subarray(0, 6), values = numbers.subarray(8);
  requireSize(
    path,
    [nx, ny],
    [(east - west) / (nx - 1), (north - south) / (ny - 1)],
    values.length,
  );
  values.forEach((value, k) => values[k] = value >= SURFER_BLANK ? NaN : value);
  const axis = (n: number, low: number, high: number): Float64Array =>
    doublesOf(n, (i) => low + (high - low) * i / (n - 1));
  return { x: axis(nx, west, east), y: axis(ny, south, north), values, mark: NaN };
}

/** Line breaks among the values mean nothing: some programs wrap long rows. */
function scan(
  path: string,
  surfer: boolean,
): { header: Map<string, number>; numbers: Float64Array } {
  const header = new Map<string, number>();
  // Each value takes a character and a separator; pages that are never written cost no memory.
  const numbers = new Float64Array(Math.ceil(sizeOf(path) / 2));
  let count = 0, lineNumber = 0, begun = false;
  const fail = (problem: string): never => {
    throw new InputError(`${path}, line ${lineNumber}: ${problem}`);
  };
  const number = (word: string): number =>
    parseLocalNumber(word) ?? fail(
      isGrouped(word)
        ? `${quote(word)} has thousands separators; save the numbers without them`
        : `${quote(word)} is not a number; write numbers with spaces between them`,
    );
  const isKey = (word: string): boolean =>
    /^[a-z]/i.test(word) && parseLocalNumber(word) === undefined;

  function readKey(words: string[]): void {
    const given = words.find(isKey)!, values = words.filter((word) => !isKey(word)).map(number);
    const spelt = given.toLowerCase().replace("centre", "center").replace(/,.*/, "");
    const key = /^no_?data/.test(spelt) ? "nodata_value" : SYNONYMS.get(spelt) ?? spelt;
    if (!KEYS.includes(key)) fail(`unknown header key ${quote(given)}; ${suggest(key, KEYS)}`);
    // GeoClaw gives both sides of an oblong cell on one line.
    const keys = values.length === 2 && ["cellsize", "dx"].includes(key) ? ["dx", "dy"] : [key];
    if (header.has(keys[0]) || values.length !== keys.length) {
      fail(`give ${given} once, with one value`);
    }
    keys.forEach((name, k) => header.set(name, values[k]));
  }

  for (const line of linesOf(path)) {
    lineNumber++;
    if (line.startsWith("#") || !(begun ||= isRasterText(line))) continue;
    const words: string[] = line.replace(SURFER_LINE, "").match(/[^\s;"\cZ]+/g) ?? [];
    const isHeader = !surfer && count === 0 && words.slice(0, 4).some(isKey) &&
      (words.length <= 4 || isKey(words[0]));
    if (isHeader) readKey(words);
    else for (const word of words) numbers[count++] = number(word);
  }
  return { header, numbers: numbers.subarray(0, count) };
}
