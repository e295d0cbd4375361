/** Bathymetry files. The format is told from the content, whatever the file is called. */

import { InputError } from "../../support/errors.ts";
import { decodeText, readBytes } from "../../support/files.ts";
import { LONGEST_TEXT } from "../../support/table.ts";
import { isEsri, parseEsri } from "./esri.ts";
import type { Grid, GridOptions } from "./grid.ts";
import { parseNetcdf } from "./netcdf.ts";
import { parseXyz } from "./xyz.ts";

const TO_CLASSIC = "convert it with `nccopy -k classic in.nc out.nc`, or " +
  "`gdal_translate -of netCDF -co FORMAT=NC in.nc out.nc`";
const TO_ESRI = "convert it with `gdal_translate -of AAIGrid in.tif out.asc`";

/** Formats that cannot be read, by the bytes they open with. */
const FOREIGN = [
  { magic: "\x89HDF", kind: "NetCDF-4 (HDF5)", remedy: TO_CLASSIC },
  { magic: "CDF\x05", kind: "NetCDF with 64-bit data (CDF-5)", remedy: TO_CLASSIC },
  { magic: "II*\0", kind: "a TIFF", remedy: TO_ESRI },
  { magic: "MM\0*", kind: "a TIFF", remedy: TO_ESRI },
  { magic: "PK\x03\x04", kind: "a zip archive or a workbook", remedy: "unpack it or save as CSV" },
  { magic: "\x1f\x8b", kind: "compressed", remedy: "unpack it with `gunzip`" },
];

export function readGrid(path: string, options: GridOptions = {}): Grid {
  const bytes = readBytes(path);
  const opening = String.fromCharCode(...bytes.subarray(0, 4));
  if (opening === "CDF\x01" || opening === "CDF\x02") return parseNetcdf(path, bytes, options);
  const foreign = FOREIGN.find(({ magic }) => opening.startsWith(magic));
  if (foreign) {
    throw new InputError(`${path} is ${foreign.kind}, which cannot be read; ${foreign.remedy}`);
  }
  if (bytes.length > LONGEST_TEXT) {
    throw new InputError(`${path} is too large to read as text; crop it, or use NetCDF-3`);
  }
  const text = decodeText(bytes);
  return isEsri(text) ? parseEsri(path, text, options) : parseXyz(path, text, options);
}
