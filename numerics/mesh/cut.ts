/** A mesh of the sea, cut from a grid of elevations in degrees. Its coast is a staircase. */

import { InputError } from "../../support/errors.ts";
import { EARTH_RADIUS, RADIANS_PER_DEGREE } from "../earth.ts";
import type { Grid } from "../grid/grid.ts";
import { nearestTurn, sampleGrid, type SampleOptions } from "../grid/sample.ts";
import { type Columns, emptyTopology, type Mesh, type Topology } from "./mesh.ts";

export interface CutOptions extends SampleOptions {
  /** The side of a cell, in degrees. */
  cell: number;
  /** Longitude and latitude of a point in the sea that is wanted. */
  seed: readonly [number, number];
  /** Default 0. */
  seaLevel?: number;
  /** R of the projection x = R lon, y = R lat (radians). Default: the Earth's, in metres. */
  radius?: number;
  /** [[west, east], [south, north]]. Default: the whole grid. */
  window?: readonly [readonly [number, number], readonly [number, number]];
}

const BOUNDARY_NAMES = ["coast", "open"];
const COAST = 0, OPEN = 1;

/** Far more cells than could be run: a count above this is a mistake of units. */
const MOST_CELLS = 2 ** 24;

/** Square cells, numbered row by row from the south-west corner. */
interface Cells {
  west: number;
  south: number;
  size: number;
  nx: number;
  ny: number;
}

/**
 * Keeps the cells whose centre is below sea level and that are joined through edges to the seed.
 * Sides on the window's rim are `open`, those against land `coast`. X and Y are in degrees.
 */
export function cutMesh(grid: Grid, options: CutOptions): Mesh {
  const { seed, seaLevel = 0, radius = EARTH_RADIUS } = options;
  const cells = layCells(grid, options);
  const centres = degrees(cells, [...Array(cells.nx * cells.ny).keys()], Float64Array.of(0));
  const elevation = sampleGrid(grid, centres.X, centres.Y, options);

  const start = cellHolding(cells, seed, grid.longitude);
  if (!(elevation[start] < seaLevel)) {
    throw new InputError(
      `the seed (${seed.join(", ")}) is on land: ${grid.path} gives ${elevation[start]} at the ` +
        `centre of its cell, not below the sea level ${seaLevel}; move the seed out to sea`,
    );
  }
  const kept = flood(cells, start, (cell) => elevation[cell] < seaLevel);
  return {
    dimension: 2,
    elements: kept.length,
    lattice: { panels: kept.length, nx: 1, ny: 1 },
    topology: connect(cells, kept),
    locate(xi) {
      const { X, Y } = degrees(cells, kept, xi);
      const project = (angle: number): number => radius * RADIANS_PER_DEGREE * angle;
      return { x: X.map(project), y: Y.map(project), X, Y };
    },
  };
}

function layCells({ x, y }: Grid, { cell: size, window }: CutOptions): Cells {
  const [[west, east], [south, north]] = window ?? [[x[0], x.at(-1)!], [y[0], y.at(-1)!]];
  // A last cell that fits but for round-off is kept.
  const [nx, ny] = [east - west, north - south].map((span) => Math.floor(span / size + 1e-9));
  if (!(size > 0 && nx >= 1 && ny >= 1 && nx * ny <= MOST_CELLS)) {
    throw new InputError(
      `cells of ${size} degrees divide the window ${west} to ${east} by ${south} to ${north} ` +
        `into ${nx} by ${ny}; choose a size that gives from 1 to ${MOST_CELLS} cells`,
    );
  }
  return { west, south, size, nx, ny };
}

function cellHolding(cells: Cells, [lon, lat]: CutOptions["seed"], wraps: boolean): number {
  const { west, south, size, nx, ny } = cells;
  const east = west + nx * size, north = south + ny * size;
  const x = wraps ? nearestTurn(lon, west, east) : lon;
  if (!(x >= west && x <= east && lat >= south && lat <= north)) {
    throw new InputError(
      `the seed (${lon}, ${lat}) is outside the cells, which cover ${west} to ${east} by ` +
        `${south} to ${north}; give the longitude, then the latitude, of a point inside`,
    );
  }
  const index = (offset: number, n: number): number => Math.min(Math.floor(offset / size), n - 1);
  return index(lat - south, ny) * nx + index(x - west, nx);
}

/** The cells across sides 0 to 3, or -1 beyond the rim. */
function around({ nx, ny }: Cells, cell: number): number[] {
  const i = cell % nx, j = (cell - i) / nx;
  return [
    i > 0 ? cell - 1 : -1,
    i < nx - 1 ? cell + 1 : -1,
    j > 0 ? cell - nx : -1,
    j < ny - 1 ? cell + nx : -1,
  ];
}

/** The wet cells that can be reached from `start`, in ascending order. */
function flood(cells: Cells, start: number, isWet: (cell: number) => boolean): number[] {
  const reached = new Set([start]);
  for (const cell of reached) {
    for (const next of around(cells, cell)) if (next >= 0 && isWet(next)) reached.add(next);
  }
  return [...reached].sort((a, b) => a - b);
}

function connect(cells: Cells, kept: number[]): Topology {
  const elementOf = new Int32Array(cells.nx * cells.ny).fill(-1);
  kept.forEach((cell, element) => elementOf[cell] = element);
  const topology = emptyTopology(4 * kept.length, [...BOUNDARY_NAMES]);
  kept.forEach((cell, element) => {
    around(cells, cell).forEach((next, side) => {
      const s = 4 * element + side;
      if (next < 0) topology.boundary[s] = OPEN;
      else if (elementOf[next] < 0) topology.boundary[s] = COAST;
      else [topology.neighbour[s], topology.side[s]] = [elementOf[next], side ^ 1];
    });
  });
  return topology;
}

/** Counted in cells first: whole numbers are exact, so neighbours get the same bits on an edge. */
function degrees({ west, south, size, nx }: Cells, which: number[], xi: Float64Array): Columns {
  const X = new Float64Array(which.length * xi.length ** 2), Y = new Float64Array(X.length);
  let k = 0;
  for (const cell of which) {
    for (let j = 0; j < xi.length; j++) {
      for (let i = 0; i < xi.length; i++, k++) {
        X[k] = west + size * (cell % nx + (1 + xi[i]) / 2);
        Y[k] = south + size * (Math.floor(cell / nx) + (1 + xi[j]) / 2);
      }
    }
  }
  return { X, Y };
}
