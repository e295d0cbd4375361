export { describeGrid, requireDegrees, unitsOf } from "./account.ts";
export type { Grid } from "./grid.ts";
export { type GridFile, readGrid } from "./read.ts";
export { sampleGrid, type SampleOptions } from "./sample.ts";
export type { GridOptions } from "./stored.ts";
