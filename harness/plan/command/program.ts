/**
 * The keys that describe an outside program: how it is built and run, what it reads and what it
 * writes. They hold plain data, so that a code's description can hand them on to a setup as they are.
 */

import { isAbsolute, normalize } from "node:path";
import { z } from "zod";
import { choice, object } from "../../../support/schema.ts";

const word = z.union([z.string(), z.number(), z.boolean()]);

const commandLine = z.array(word, "give a list of the program and its arguments; no shell reads it")
  .min(1, "name the program");

const nameWithin = z.string().refine(
  (name) => name !== "" && !isAbsolute(name) && !normalize(name).startsWith(".."),
  "give a name within the folder in which the program runs",
);

const pattern = z.string().refine((text) => {
  try {
    return new RegExp(`${text}|`).exec("")!.length === 2;
  } catch {
    return false;
  }
}, "give a regular expression with one group, around the time, such as 'time = (\\S+)'");

/** What a deck calls each kind of boundary. `supercritical` is a level with a discharge. */
const Words = object({
  wall: word.optional(),
  periodic: word.optional(),
  outflow: word.optional(),
  discharge: word.optional(),
  level: word.optional(),
  supercritical: word.optional(),
  exact: word.optional(),
});
export type Words = z.infer<typeof Words>;

const InputTable = object({
  /** Formulas in the coordinates, the bottom and the initial state. */
  columns: z.array(z.union([z.string(), z.number()])).min(1, "name a column"),
  /** The columns' own names, or a template. */
  header: z.union([z.boolean(), z.string()]).optional(),
  ghosts: z.number().int().min(0).max(16).optional(),
  /** With y fastest. */
  transpose: z.boolean().optional(),
  /** A side gives a row for each of many times. */
  at: choice(["centres", "edges", "left", "right", "bottom", "top"]).optional(),
  separator: z.string().min(1).optional(),
});
export type InputTable = z.infer<typeof InputTable>;

const Input = z.union([
  object({ template: z.string() }),
  object({ text: z.string() }),
  object({ copy: z.string() }),
  object({ folder: z.literal(true) }),
  InputTable,
]);
export type Input = z.infer<typeof Input>;

/** By number, from 1, or by name. */
const column = z.union([z.number().int().min(1), z.string().min(1)]).optional();

/** Where a frame's time is written. */
const FrameTime = z.union([
  object({ line: pattern }),
  object({ name: pattern, every: z.union([z.number(), z.string()]).optional() }),
  object({ beside: z.tuple([z.string().min(1), z.string()]), line: pattern }),
  choice(["times"]),
]);
export type FrameTime = z.infer<typeof FrameTime>;

const source = {
  /** A name, a pattern with * and ?, or `stdout`. */
  files: nameWithin,
  /** Lines at the top of each file. */
  skip: z.number().int().min(0).optional(),
  /** The significant digits that the values have, where the files do not show it. */
  digits: z.number().int().min(1).max(17).optional(),
};

const SolutionOutput = object({
  ...source,
  format: choice(["table", "netcdf", "vtk"]).optional(),
  time: FrameTime.optional(),
  columns: object({
    ...{ t: column, x: column, y: column, weight: column, b: column },
    ...{ h: column, surface: column, u: column, hu: column, v: column, hv: column },
  }).optional(),
  /** For rows without coordinates: y is fastest; and so many cells at each end lie outside. */
  transpose: z.boolean().optional(),
  ghosts: z.number().int().min(0).max(16).optional(),
});
export type SolutionOutput = z.infer<typeof SolutionOutput>;

const SeriesOutput = object({
  ...source,
  columns: z.record(z.string(), column.unwrap()).optional(),
});
export type SeriesOutput = z.infer<typeof SeriesOutput>;

const Output = object({
  solution: z.union([nameWithin, SolutionOutput]).optional(),
  series: z.union([nameWithin, SeriesOutput]).optional(),
  metrics: nameWithin.optional(),
}).refine(
  (output) => Object.keys(output).length > 0,
  "name a file for solution, series or metrics",
);

export const DESCRIBED = {
  build: commandLine.optional(),
  run: commandLine,
  env: z.record(z.string().regex(/^[^=\0]+$/, "give a name without ="), word).optional(),
  /** Any values of the user's own, to be swept and passed on. */
  parameters: z.record(z.string(), word).optional(),
  words: Words.optional(),
  inputs: z.record(nameWithin, Input).optional(),
  output: Output,
  /** In seconds. */
  timeout: z.union([z.number(), z.string()]).optional(),
  precision: choice(["double", "single"]).optional(),
  cache: z.boolean().optional(),
  /** Files and folders elsewhere that the program reads. */
  depends: z.array(z.string()).optional(),
};
