/** Where a program's points lie, and the share of the domain that each stands for. */

import type { Columns, Lattice } from "../../../numerics/mesh/mesh.ts";
import { extent, integrate } from "../../../numerics/quadrature.ts";
import { InputError } from "../../../support/errors.ts";
import { doublesOf } from "../../../support/lists.ts";
import { figure } from "../../../support/words.ts";
import { axesOf, gridOf, spacingOf } from "../../plan/command/problem.ts";
import type { CommandSetup } from "../../plan/command/setup.ts";
import type { Places } from "./states.ts";

export interface Weighed {
  /** With `widths` if the values are means over cells that are known. */
  places: Places;
  weights: Float64Array;
  lattice: Lattice;
  /** As stated, or else as far as the points go. */
  domain: [number, number][];
  /** Whether the points are the centres of equal cells. */
  onCells: boolean;
  /** Along each axis, how far from a point its value may have been taken. */
  reach: number[];
}

/** Coordinates are printed to six digits at least. */
const PRINTED = 1e-5;

function distinct(values: Float64Array): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Each point stands for the stretch that is nearer to it than to its neighbours. */
function widthsOf(name: string, x: number[], domain?: [number, number]): number[] {
  if (x.length < 2) {
    throw new InputError(`${name} has one point along an axis; add a column weight`);
  }
  const [first, last] = [x[1] - x[0], x.at(-1)! - x.at(-2)!];
  const [low, high] = domain ?? [x[0] - first / 2, x.at(-1)! + last / 2];
  const [before, after] = [(x[0] - low) / first, (high - x.at(-1)!) / last];
  if (Math.min(before, after) < -1e-3 || Math.max(before, after) > 1.001) {
    throw new InputError(
      `${name} has points from ${figure(x[0], 6)} to ${
        figure(x.at(-1)!, 6)
      }, which do not fill the domain ` +
        `[${low}, ${high}]; it is partial, or has ghost cells`,
    );
  }
  // Even spacing gives equal weights exactly, or the rounding of x would show as a loss of mass.
  const mean = (x.at(-1)! - x[0]) / (x.length - 1);
  const even = x.every((value, i) => Math.abs(value - x[0] - i * mean) < 1e-3 * mean);
  const onEnds = before < 0.25 && after < 0.25;
  if (even && !onEnds) return x.map(() => (high - low) / x.length);
  if (even) {
    return x.map((_, i) => (high - low) / (x.length - 1) / (i === 0 || i === x.length - 1 ? 2 : 1));
  }
  const edges = [low, ...x.slice(1).map((value, i) => (x[i] + value) / 2), high];
  return x.map((_, i) => edges[i + 1] - edges[i]);
}

/**
 * Puts coordinates that are the grid's centres, but for their last digits, on those centres. Returns
 * whether they all are.
 */
export function snapToGrid(table: Columns, setup: CommandSetup): boolean {
  const grid = gridOf(setup);
  if (!grid || !setup.described) return false;
  const snapped = axesOf(grid).map((centres, axis) => {
    const [low, high] = grid.domain[axis], spacing = spacingOf(grid, axis);
    const near = Math.min(spacing / 4, PRINTED * Math.max(-low, high, high - low));
    return table["xy"[axis]].map((place) => {
      const centre = centres[Math.floor((place - low) / spacing)];
      return Math.abs(place - centre) <= near ? centre : NaN;
    });
  });
  if (snapped.some((along) => along.includes(NaN))) return false;
  snapped.forEach((along, axis) => table["xy"[axis]] = along);
  return true;
}

function isEven(values: ArrayLike<number>): boolean {
  const [least, most] = extent(values);
  return most - least <= 1e-3 * most;
}

/** `first` is one frame, in the order of y and then x. `snapped` points have the grid's own cells. */
export function weigh(
  name: string,
  first: Columns,
  setup: CommandSetup,
  snapped: boolean,
): Weighed {
  const { x, y } = first, centres = y ? [x, y] : [x], count = x.length;
  const { cells, domain } = setup.mesh, grid = gridOf(setup);
  const least = cells ? cells[0] * (y ? cells.at(-1)! : 1) : 1;
  if (count < least) {
    throw new InputError(
      `${name} has ${count} points for ${least} cells; it is partial, or the program has rounded ` +
        "the number of cells down",
    );
  }
  const axes = centres.map(distinct), [nx, ny = 1] = axes.map((axis) => axis.length);
  const regular = nx * ny === count, given = snapped && regular ? undefined : first.weight;
  if (!regular && !given) {
    throw new InputError(
      `the points of ${name} repeat or form no grid; add a column weight with their quadrature weights`,
    );
  }
  const widths = given
    ? []
    : axes.map((axis, i) =>
      snapped ? axis.map(() => spacingOf(grid!, i)) : widthsOf(name, axis, domain?.[i])
    );
  const widthAt = (axis: number, i: number): number =>
    widths[axis]?.[axis === 0 ? i % nx : Math.floor(i / nx)] ?? 1;
  const weights = given ?? doublesOf(count, (i) => widthAt(0, i) * widthAt(1, i));
  if (!(extent(weights)[0] > 0)) {
    throw new InputError(`${name} has a weight that is not positive; give each point its share`);
  }
  const size = domain?.reduce((product, [low, high]) => product * (high - low), 1);
  if (setup.described && size && Math.abs(integrate(weights) - size) > 1e-3 * size) {
    throw new InputError(
      `the weights of ${name} add up to ${
        figure(integrate(weights), 6)
      }, and the domain measures ` +
        `${figure(size, 6)}; it is partial, or the program has another domain`,
    );
  }

  const gaps = axes.map((axis) => axis.slice(1).map((place, i) => place - axis[i]));
  const onCells = regular && isEven(weights) && (snapped || gaps.every(isEven));
  const largest = extent(weights)[1] ** (1 / centres.length);
  const reach = centres.map((_, axis) => {
    const stated = grid?.domain[axis] ? spacingOf(grid, axis) : 0;
    const own = regular && gaps[axis].length > 0 ? extent(gaps[axis])[1] : largest;
    return Math.max(own, stated) * (onCells ? 0.5 : 2);
  });
  const means = setup.values === "means" && !given &&
    { widths: centres.map((_, axis) => doublesOf(count, (i) => widthAt(axis, i))) };
  return {
    ...{ places: { centres, ...means }, weights, onCells, reach },
    lattice: y && !regular ? { panels: count, nx: 1, ny: 1 } : { panels: 1, nx: count / ny, ny },
    domain: centres.map((along, axis) => {
      const [low, high] = extent(along), half = onCells ? reach[axis] : 0;
      return domain?.[axis] ?? [low - half, high + half];
    }),
  };
}
