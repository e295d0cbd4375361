export type { Grid, GridOptions } from "./grid.ts";
export { readGrid } from "./read.ts";
export { sampleGrid, type SampleOptions } from "./sample.ts";
