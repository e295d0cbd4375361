/** Files of bathymetry and other fields. The format is told from the content, not from the name. */

import { InputError } from "../../support/errors.ts";
import { decodeText, readRange, sizeOf } from "../../support/files.ts";
import { isNetcdf } from "../binary/netcdf.ts";
import { readGeotiff } from "./geotiff.ts";
import { type Grid, orderGrid } from "./grid.ts";
import { type Meaning, meaningOf } from "./meaning.ts";
import { readNetcdf } from "./netcdf.ts";
import { isRasterText, readRasterText } from "./raster_text.ts";
import type { GridOptions, StoredGrid } from "./stored.ts";
import { readXyz } from "./xyz.ts";

/** Its values are elevations in metres, unless the options say otherwise. Its axes are the file's. */
export interface GridFile extends Grid, Pick<StoredGrid, "format" | "labels"> {
  meaning: Meaning;
}

const TIFFS = ["II*\0", "MM\0*", "II+\0", "MM\0+"];
/** In bytes. */
const LONGEST_GRID = 2 ** 31;

const TO_TIFF = "convert it with `gdal_translate in out.tif`";

/** Formats that cannot be read, by the bytes they open with. */
const FOREIGN = [
  { magic: "DSBB", kind: "a binary grid of Surfer 6", remedy: TO_TIFF },
  { magic: "DSRB", kind: "a binary grid of Surfer 7", remedy: TO_TIFF },
  { magic: "EHFA", kind: "an image of ERDAS Imagine", remedy: TO_TIFF },
  { magic: "\x0e\x03\x13\x01", kind: "HDF4", remedy: TO_TIFF },
  { magic: "LASF", kind: "a cloud of points (LAS)", remedy: "interpolate it onto a grid first" },
  { magic: "PK\x03\x04", kind: "a zip archive or a workbook", remedy: "unpack it or save as CSV" },
  { magic: "\x1f\x8b", kind: "compressed", remedy: "unpack it with `gunzip`" },
];

function readStored(path: string, options: GridOptions): StoredGrid {
  const bytes = readRange(path, 0, 4096), magic = String.fromCharCode(...bytes.subarray(0, 4));
  if (isNetcdf(path)) return readNetcdf(path, options);
  if (TIFFS.includes(magic)) return readGeotiff(path, options);
  const foreign = FOREIGN.find((format) => magic.startsWith(format.magic));
  if (foreign) {
    throw new InputError(`${path} is ${foreign.kind}, which cannot be read; ${foreign.remedy}`);
  }
  if (sizeOf(path) > LONGEST_GRID) {
    throw new InputError(`${path} is too large to read as text; ${TO_TIFF}`);
  }
  const opening = decodeText(bytes);
  return isRasterText(opening) ? readRasterText(path, opening, options) : readXyz(path, options);
}

export function readGrid(path: string, options: GridOptions = {}): GridFile {
  const stored = readStored(path, options), meaning = meaningOf(stored, options);
  const { format, labels, values: numbers } = stored;
  if (typeof numbers === "function") {
    stored.values = (columns, rows) => numbers(columns, rows).map(meaning.valueOf);
  } else {
    for (let k = 0; k < numbers.length; k++) numbers[k] = meaning.valueOf(numbers[k]);
  }
  return { ...orderGrid(stored), format, labels, meaning };
}
