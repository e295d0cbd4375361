/** Whole runs of `verify` over very large files of bathymetry, which GDAL writes for the occasion. */

import { join } from "node:path";
import { InputError } from "../support/errors.ts";
import { sizeOf } from "../support/files.ts";
import { listOf } from "../support/lists.ts";
import { figure } from "../support/words.ts";
import { costOf, run } from "./process.ts";

/** What is measured, its value, and the most that it should be. */
export type Aim = [what: string, measured: number, most: number];

/** The bed is a staircase of 400 by 250 steps, each 100 m square and 1 m above or below the next. */
const STEPS = [400, 250], STEP = 100;

const FORMATS = {
  GeoTIFF: "-of GTiff -co TILED=YES -co COMPRESS=DEFLATE -co ZLEVEL=1",
  "NetCDF-4": "-of netCDF -co FORMAT=NC4 -co COMPRESS=DEFLATE -co ZLEVEL=1 -co WRITE_BOTTOMUP=NO",
};

/** Its mesh covers a million cells of 1 m. It runs on a worker, and checks the depths that it read. */
function experimentOver(file: string): object {
  return {
    solver: "esdgsem",
    setup: {
      mesh: { domain: [[30_050, 31_050], [10_050, 11_050]], cells: 64 },
      boundary: "wall",
      bottom: { file },
      initial: { surface: 0 },
      time: { end: 0.2 },
    },
    checks: [
      { kind: "well-balanced" },
      { kind: "bound", holds: "initial.b.max == -410 and initial.b.min == -430" },
    ],
  };
}

async function translate(options: string, from: string, to: string, folder: string): Promise<void> {
  try {
    await run("gdal_translate", ["-q", "-ot", "Int16", ...options.split(" "), from, to], {
      cwd: folder,
    });
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new InputError("GDAL's gdal_translate, which writes them, is not installed");
  }
}

/** Seconds and megabytes. */
async function wholeRun(file: string, folder: string): Promise<number[]> {
  // The hashes of large files are noted in the cache, and every run is to pay for its own.
  const env = { STILLWATER_CACHE: join(folder, crypto.randomUUID()) };
  const cost = await costOf(experimentOver(file), folder, { backend: "wasm", env });
  return [cost.processorSeconds, cost.megabytes];
}

/** Throws InputError without GDAL. */
export async function measureFiles(
  rounds: number,
  onStart?: (what: string) => void,
): Promise<Aim[]> {
  const folder = Deno.makeTempDirSync({ prefix: "stillwater-" }), [nx, ny] = STEPS;
  const best = async (file: string): Promise<number[]> => {
    const all: number[][] = [];
    while (all.length < rounds) all.push(await wholeRun(file, folder));
    return [0, 1].map((k) => Math.min(...all.map((one) => one[k])));
  };
  const described = (file: string): string => `${figure(sizeOf(join(folder, file)) / 1e6)} MB`;
  try {
    const rows = listOf(ny, (j) => listOf(nx, (i) => -10 - i - (ny - 1 - j)).join(" "));
    const header = `ncols ${nx}\nnrows ${ny}\nxllcorner 0\nyllcorner 0\ncellsize ${STEP}\n`;
    Deno.writeTextFileSync(join(folder, "bed.asc"), header + rows.join("\n"));
    const aims: Aim[] = [];
    for (const [format, options] of Object.entries(FORMATS)) {
      onStart?.(`a window of 1e9 cells in ${format}`);
      const extension = format === "GeoTIFF" ? "tif" : "nc";
      const large = `large.${extension}`, cropped = `cropped.${extension}`;
      await translate(`${options} -tr 1 1`, "bed.asc", large, folder);
      await translate(`${options} -tr 1 1 -srcwin 300 139 11 11`, "bed.asc", cropped, folder);
      const whole = await best(large), part = await best(cropped);
      const name = `${format} of 1e9 cells (${described(large)})`;
      const versus = "over those with the window alone";
      aims.push(
        [`${name}: ${figure(whole[0])} processor seconds, ${versus}`, whole[0] / part[0], 2],
        [`${name}: ${figure(whole[1])} MB of memory, ${versus}`, whole[1] / part[1], 1.5],
      );
    }
    onStart?.("XYZ text of 1e7 values");
    await translate("-of XYZ -tr 10 10", "bed.asc", "points", folder);
    const [seconds, megabytes] = await wholeRun("points", folder);
    const name = `XYZ text of 1e7 values (${described("points")}, ${
      figure(seconds)
    } processor seconds)`;
    return [...aims, [`${name}: MB of memory`, megabytes, 600]];
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
