/** Grids in GeoTIFF files (OGC 19-008r4), with GDAL's tags for missing values, scale and unit. */

import { InputError } from "../../support/errors.ts";
import { doublesOf } from "../../support/lists.ts";
import { parseNumber } from "../../support/numbers.ts";
import { quote, suggest } from "../../support/words.ts";
import { callLibrary } from "../binary/thread.ts";
import type { TiffContents } from "../binary/tiff.ts";
import { isMark, numbersOf, textOf } from "../binary/variable.ts";
import { valuesOf } from "./blocks.ts";
import { labelOf } from "./netcdf.ts";
import type { GridOptions, Label, StoredGrid } from "./stored.ts";

const GEOGRAPHIC = 2, PIXEL_IS_POINT = 2, USER_DEFINED = 32767;

/** The codes here and below are those of the EPSG dataset, version 10.076. */
const UNITS: Record<number, string> = {
  9001: "metre",
  9002: "foot",
  9003: "US survey foot",
  9014: "fathom",
  9030: "nautical mile",
  9036: "kilometre",
  9102: "degree",
  9122: "degree",
};

/** The vertical systems that are not in metres, by their unit; and those that are positive down. */
const VERTICAL_UNITS: [number, number[]][] = [
  [9002, [5614, 6130, 6131, 6132, 8050, 8051, 8228, 8897]],
  [9003, [5702, 6358, 6359, 6360, 8052, 8053]],
  [9095, [5754]],
];
const DEPTHS = [
  ...[5336, 5612, 5614, 5706, 5715, 5734, 5739, 5789, 5831, 5861, 5862, 5863, 5864, 5865, 5866],
  ...[5867, 5873, 6357, 6358, 6359, 7976, 8051, 8053, 8358, 8378, 8897, 9287, 9288, 9672],
];

/** A file may give its projection's code and not its unit. UTM's zones and these are in metres. */
const UTM_ZONES = [[25828, 25838], [26901, 26923], [32601, 32660], [32701, 32760]];
const OTHERS_IN_METRES = [2154, 2193, 3031, 3035, 3395, 3413, 3857, 3996, 9354, 27700, 28992];

export function readGeotiff(path: string, options: GridOptions): StoredGrid {
  const tiff = callLibrary("tiffContents", path), { shape, chunks, geoKeys } = tiff;
  if (tiff.picture) fail(path, "is a picture in colours; give a file whose pixels are the values");
  if (tiff.masked) {
    fail(path, "marks missing values by a mask; give them a value, with `gdalwarp -dstnodata`");
  }
  const band = chooseBand(path, tiff, options.variable), holder = { attributes: tiff.bands[band] };
  const [scale = 1] = numbersOf(holder, "SCALE"), [offset = 0] = numbersOf(holder, "OFFSET");
  const mark = parseNumber(tiff.noData ?? "") ?? NaN, { noData = NaN } = options;
  const unit = unitOfAxes(tiff);
  return {
    path,
    format: "GeoTIFF",
    ...axesOf(path, tiff),
    values: valuesOf({
      shape,
      chunks,
      read: (slab) => callLibrary("tiffSlab", path, band, slab),
      unpack: (stored) =>
        isMark(stored, mark) || isMark(stored, noData) ? NaN : stored * scale + offset,
    }),
    cells: true,
    longitude: options.longitude ?? (geoKeys.GTModelTypeGeoKey === GEOGRAPHIC && unit === "degree"),
    labels: {
      x: { source: "the columns", unit },
      y: { source: "the rows", unit },
      values: labelOfBand(tiff, band),
    },
  };
}

function fail(path: string, problem: string): never {
  throw new InputError(`${path} ${problem}`);
}

function chooseBand(path: string, { bands }: TiffContents, name?: string): number {
  const numbers = bands.map((_, k) => String(k + 1));
  const names = bands.map((attributes, k) => textOf({ attributes }, "DESCRIPTION") || numbers[k]);
  if (name === undefined) {
    if (bands.length === 1) return 0;
    fail(path, `has several bands (${names.join(", ")}); name one as the variable`);
  }
  const band = names.includes(name) ? names.indexOf(name) : numbers.indexOf(name);
  return band >= 0 ? band : fail(path, `has no band ${quote(name)}; ${suggest(name, names)}`);
}

/** The centres of the pixels. */
function axesOf(path: string, tiff: TiffContents): { x: Float64Array; y: Float64Array } {
  const { shape: [ny, nx], tiepoint, pixelScale, transformation, geoKeys } = tiff;
  const [i, j, , x, y] = tiepoint, [dx, dy] = pixelScale;
  const tied = tiepoint.length === 6 && pixelScale.length > 1;
  if (!tied && transformation.length !== 16) {
    fail(
      path,
      tiepoint.length > 6
        ? "is placed by control points; put it on a grid with `gdalwarp in.tif out.tif`"
        : "is a TIFF without coordinates; if they are in a file beside it, " +
          "`gdal_translate in.tif out.tif` takes them in",
    );
  }
  // x = a i + b j + c and y = d i + e j + f, for column i and row j.
  const [a, b, , c, d, e, , f] = tied
    ? [dx, 0, 0, x - i * dx, 0, -dy, 0, y + j * dy]
    : transformation;
  if (b !== 0 || d !== 0) fail(path, "is rotated; turn it north up with `gdalwarp in.tif out.tif`");
  if (Math.max(nx, ny) > 2 ** 24) {
    fail(path, `has ${nx} by ${ny} pixels; check that it is undamaged`);
  }
  const shift = geoKeys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  return {
    x: doublesOf(nx, (column) => c + (column + shift) * a),
    y: doublesOf(ny, (row) => f + (row + shift) * e),
  };
}

function unitOf(code: unknown): string | undefined {
  return code === undefined ? undefined : UNITS[code as number] ?? `EPSG unit ${code}`;
}

function unitOfAxes({ geoKeys }: TiffContents): string | undefined {
  const { GTModelTypeGeoKey: model, ProjLinearUnitsGeoKey: unit } = geoKeys;
  if (model === GEOGRAPHIC) return unitOf(geoKeys.GeogAngularUnitsGeoKey) ?? "degree";
  if (unit === USER_DEFINED) return `${geoKeys.ProjLinearUnitSizeGeoKey} m`;
  const code = Number(geoKeys.ProjectedCSTypeGeoKey ?? USER_DEFINED);
  if (unit !== undefined || code === USER_DEFINED) return unitOf(unit);
  const isUtm = UTM_ZONES.some(([first, last]) => code >= first && code <= last);
  return isUtm || OTHERS_IN_METRES.includes(code) ? "metre" : `unit of EPSG:${code}`;
}

function labelOfBand({ bands, geoKeys }: TiffContents, band: number): Label {
  const holder = { attributes: bands[band] }, name = textOf(holder, "DESCRIPTION");
  const label = labelOf(`band ${band + 1}${name && ` ${quote(name)}`}`, holder);
  const system = geoKeys.VerticalCSTypeGeoKey as number;
  const implied = VERTICAL_UNITS.find(([, systems]) => systems.includes(system))?.[0] ??
    (system < USER_DEFINED ? 9001 : undefined);
  return {
    source: label.source,
    unit: textOf(holder, "UNITTYPE") || label.unit ||
      unitOf(geoKeys.VerticalUnitsGeoKey ?? implied),
    down: DEPTHS.includes(system) ? `the vertical system EPSG:${system}` : label.down,
  };
}
