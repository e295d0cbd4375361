/**
 * A mesh of intervals or quadrilaterals, each the image of the reference element [-1, 1]^d.
 *
 * Values at nodes are stored [element][j][i], with i along xi and j along eta. The sides of an
 * element are 0 (xi = -1), 1 (xi = +1), 2 (eta = -1) and 3 (eta = +1), and the nodes of a side are
 * counted in the direction of the reference coordinate that runs along it.
 */

/** Arrays of one length, by name: coordinates, or the variables of a solution. */
export type Columns = Record<string, Float64Array>;

/** Elements numbered [panel][row][column]. An unstructured mesh has one panel per element. */
export interface Lattice {
  panels: number;
  nx: number;
  ny: number;
}

/** What lies across each side, stored [element][side]. */
export interface Topology {
  /** The neighbouring element, or -1 on a boundary. */
  neighbour: Int32Array;
  /** Which of the neighbour's sides this is. */
  side: Uint8Array;
  /** 1 where the neighbour counts the side's nodes the other way. */
  reversed: Uint8Array;
  /** On a boundary, its position in `boundaryNames`; else -1. */
  boundary: Int32Array;
  boundaryNames: string[];
}

export interface Mesh {
  dimension: 1 | 2;
  elements: number;
  lattice: Lattice;
  topology: Topology;
  /**
   * The coordinates that formulas may name (x, y, X, Y in the plane), at the tensor product of the
   * reference abscissae `xi` in every element.
   */
  locate(xi: Float64Array): Columns;
  /** The number by which the user knows an element, where that is not its position from 1. */
  label?(element: number): number;
}

/** A topology in which no side has a neighbour or a name yet. */
export function emptyTopology(sides: number, boundaryNames: string[]): Topology {
  return {
    neighbour: new Int32Array(sides).fill(-1),
    side: new Uint8Array(sides),
    reversed: new Uint8Array(sides),
    boundary: new Int32Array(sides).fill(-1),
    boundaryNames,
  };
}

/** The place within its element, j n + i, of node `m` of a side; `n` nodes lie along each line. */
export function sideNode(side: number, m: number, n: number): number {
  const end = side % 2 === 0 ? 0 : n - 1;
  return side < 2 ? m * n + end : end * n + m;
}
