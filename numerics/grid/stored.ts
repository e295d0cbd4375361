/** What the reader of each format is asked, and what it hands on. */

import type { RawGrid } from "./grid.ts";

export interface GridOptions {
  /** The NetCDF variable, the TIFF's band or the table's column, where the file has several. */
  variable?: string;
  /** A value that means "missing", beside any that the file declares. */
  noData?: number;
  /** Whether x is a longitude. By default it is if the file calls it one. */
  longitude?: boolean;
  /** Multiplies the values, in place of the unit and the sign that the file gives them. */
  scale?: number;
  /** The values are no elevations, so their unit and their sign are not looked at. */
  plain?: boolean;
  /** The mesh is a line, so values along x alone will do. */
  line?: boolean;
}

/** What a file says of an axis, or of the values. */
export interface Label {
  /** Where in the file it was found, such as `column 2 "E"`. */
  source: string;
  /** In the file's words. */
  unit?: string;
  /** For values that are positive down, what says so. */
  down?: string;
}

/** Its values are the file's numbers, with NaN for those that it declares missing. */
export interface StoredGrid extends RawGrid {
  format: string;
  labels: { x: Label; y?: Label; values: Label };
}
