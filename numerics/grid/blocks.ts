/** Values that stay in a large file. Only the blocks that hold wanted ones are read, one at a time. */

import type { Slab } from "../binary/variable.ts";
import { sha256 } from "../../support/files.ts";
import type { Lookup } from "./grid.ts";

/** An array of rows and columns in a file, which is compressed in `chunks` if at all. */
export interface Raster {
  shape: number[];
  chunks?: number[];
  read(slab: Slab): Float64Array;
  /** From a stored number to its value. */
  unpack(stored: number): number;
}

/** Up to this many values are read at once, and kept. */
const WHOLE = 2 ** 20;

/** A block is whole chunks up to about the first size; a chunk over the second is read in parts. */
const BLOCK = 2 ** 18, LARGEST_BLOCK = 2 ** 23;

/** A run asks for the bottom at the same points several times. */
const ANSWERS_KEPT = 4;

function blockOf({ chunks: [rows, columns] = [1, 1] }: Raster): [number, number] {
  const width = columns * Math.max(1, Math.floor(Math.sqrt(BLOCK) / columns));
  const height = rows * Math.max(1, Math.floor(BLOCK / width / rows));
  return [Math.min(height, Math.ceil(LARGEST_BLOCK / width)), width];
}

function gather(raster: Raster, columns: Int32Array, rows: Int32Array): Float64Array {
  const [height, width] = blockOf(raster), across = Math.ceil(raster.shape[1] / width);
  const blocks = Map.groupBy(
    rows.keys(),
    (k) => Math.floor(rows[k] / height) * across + Math.floor(columns[k] / width),
  );
  const values = new Float64Array(rows.length);
  for (const wanted of blocks.values()) {
    const [[top, bottom], [left, right]] = [rows, columns].map((indices) =>
      [Math.min, Math.max].map((pick) =>
        wanted.reduce((best, k) => pick(best, indices[k]), indices[wanted[0]])
      )
    );
    const count = [bottom - top + 1, right - left + 1];
    const block = raster.read({ start: [top, left], count });
    for (const k of wanted) {
      values[k] = raster.unpack(block[(rows[k] - top) * count[1] + columns[k] - left]);
    }
  }
  return values;
}

/** With `transposed`, the file's rows are the grid's columns. */
export function valuesOf(raster: Raster, transposed = false): Float64Array | Lookup {
  const [height, width] = raster.shape;
  if (height * width <= WHOLE) {
    const all = raster.read({ start: [0, 0], count: raster.shape }).map(raster.unpack);
    return transposed ? all.map((_, k) => all[k % height * width + Math.floor(k / height)]) : all;
  }
  const answers = new Map<string, Float64Array>();
  return (columns, rows) => {
    const question = sha256(columns) + sha256(rows);
    if (!answers.has(question)) {
      if (answers.size === ANSWERS_KEPT) answers.delete(answers.keys().next().value!);
      answers.set(
        question,
        transposed ? gather(raster, rows, columns) : gather(raster, columns, rows),
      );
    }
    return answers.get(question)!;
  };
}
