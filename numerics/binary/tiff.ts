/** The first image of a TIFF file, by geotiff.js. It runs on the libraries' thread. */

import { GeoTIFF, type GeoTIFFImage } from "geotiff";
import { InputError, messageOf } from "../../support/errors.ts";
import { readRange, remembering, sizeOf } from "../../support/files.ts";
import { listOf } from "../../support/lists.ts";
import type { Attributes, Slab } from "./variable.ts";

export interface TiffContents {
  /** Rows and columns, of the image and of one tile or strip. */
  shape: number[];
  chunks: number[];
  /** The tags ModelTiepoint, ModelPixelScale and ModelTransformation, or nothing for each. */
  tiepoint: number[];
  pixelScale: number[];
  transformation: number[];
  geoKeys: Record<string, unknown>;
  /** Whether the bands are colours. */
  picture: boolean;
  /** GDAL's mark of missing values, and its metadata of each band. */
  noData?: string;
  bands: Attributes[];
  /** Whether a mask beside the image says which values are missing. */
  masked: boolean;
}

/** None, LZW, Deflate (twice), PackBits, LERC and Zstandard. */
const COMPRESSIONS = [1, 5, 8, 32946, 32773, 34887, 50000];
const REWRITE = "rewrite it with `gdal_translate -co COMPRESS=DEFLATE in.tif out.tif`";

/** The bit of NewSubfileType that marks a mask. Where there is one, it is the second image. */
const MASK = 4;

const opened = remembering(async (path: string) => {
  const fetch = (slices: { offset: number; length: number }[]): Promise<ArrayBuffer[]> =>
    Promise.resolve(slices.map(({ offset, length }) => readRange(path, offset, length).buffer));
  const tiff = await GeoTIFF.fromSource({ fetch } as never);
  // Tags that are read later are taken for little-endian, whatever the file is.
  tiff.parser.eager = true;
  return { tiff, image: await tiff.getImage() };
});

async function withImage<T>(
  path: string,
  read: (image: GeoTIFFImage, tiff: GeoTIFF) => Promise<T>,
): Promise<T> {
  try {
    const { image, tiff } = await opened(path);
    return await read(image, tiff);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${path} is damaged, truncated or an unusual TIFF (${messageOf(error)}); copy it again, ` +
        `or ${REWRITE}`,
    );
  }
}

function tagOf({ fileDirectory }: GeoTIFFImage, name: string): number[] {
  const value = fileDirectory.getValue(name as never) as number | ArrayLike<number> | undefined;
  return typeof value === "number" ? [value] : Array.from(value ?? []);
}

function requireReadable(path: string, image: GeoTIFFImage): void {
  const [compression = 1] = tagOf(image, "Compression"), [predictor] = tagOf(image, "Predictor");
  const refuse = (what: string): never => {
    throw new InputError(`${path} is a TIFF ${what}, which cannot be read; ${REWRITE}`);
  };
  if (!COMPRESSIONS.includes(compression)) refuse(`with compression ${compression}`);
  // The library would undo the predictor in the wrong byte order.
  if (predictor > 1 && !image.littleEndian) refuse("that is big-endian and has a predictor");
  const piece = image.isTiled ? "Tile" : "Strip", size = sizeOf(path);
  const lengths = tagOf(image, `${piece}ByteCounts`);
  if (tagOf(image, `${piece}Offsets`).some((offset, k) => offset + lengths[k] > size)) {
    throw new InputError(`${path} is truncated; copy it again`);
  }
}

export function tiffContents(path: string): Promise<TiffContents> {
  return withImage(path, async (image, tiff) => {
    requireReadable(path, image);
    const bands = listOf(image.getSamplesPerPixel(), (band) => image.getGDALMetadata(band));
    const second = image.fileDirectory.nextIFDByteOffset ? await tiff.getImage(1) : undefined;
    return {
      shape: [image.getHeight(), image.getWidth()],
      chunks: [image.getTileHeight(), image.getTileWidth()],
      tiepoint: tagOf(image, "ModelTiepoint"),
      pixelScale: tagOf(image, "ModelPixelScale"),
      transformation: tagOf(image, "ModelTransformation"),
      geoKeys: image.getGeoKeys() ?? {},
      picture: tagOf(image, "PhotometricInterpretation")[0] > 1,
      noData: image.fileDirectory.getValue("GDAL_NODATA")?.replaceAll("\0", "").trim(),
      bands: (await Promise.all(bands)).map((metadata) => (metadata ?? {}) as Attributes),
      masked: second !== undefined && (tagOf(second, "NewSubfileType")[0] & MASK) > 0,
    };
  });
}

export function tiffSlab(path: string, band: number, slab: Slab): Promise<Float64Array> {
  const { start: [top, left], count: [rows, columns] } = slab;
  return withImage(path, async (image) => {
    const window = [left, top, left + columns, top + rows];
    return new Float64Array((await image.readRasters({ window, samples: [band] }))[0]);
  });
}
