/** What `order` and `spectral` share: runs as ladders of levels, each with its error and floor. */

import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { listOf } from "../../support/lists.ts";
import { choice, oneOrMore } from "../../support/schema.ts";
import { figure, quote, suggest } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { groupExcept, numberOf, type Point } from "../common/selection.ts";
import { Tolerance } from "./check.ts";
import { Quantity } from "./quantity.ts";

export const LADDER_KEYS = {
  /** Metrics, or formulas in them. Their signs are dropped. */
  of: oneOrMore(z.string()),
  over: z.string(),
  /** A formula in the settings to take for the level, in place of the swept value. */
  against: z.string().optional(),
  /** By default counts refine as they grow, and steps and fractions as they shrink. */
  finer: choice(["larger", "smaller"]).optional(),
  /** Errors below this are round-off. By default that follows from the run. */
  floor: Tolerance.optional(),
};
export type LadderSpec = z.infer<z.ZodObject<typeof LADDER_KEYS>>;

export interface Ladder<P> {
  label: string;
  /** Coarsest first. `resolution` is the level, or its reciprocal where smaller is finer. */
  rungs: { run: P; level: number; resolution: number }[];
  /** Whether the levels are numbers of cells. */
  ofCells: boolean;
}

export interface Level {
  level: number;
  resolution: number;
  error: number;
  floor: number;
}

/** For a list, such as cells in x and y, the geometric mean of the entries that are refined. */
function levelsOf(runs: readonly Point[], over: string): number[] {
  const lists = runs.map(({ parameters, settings }) =>
    [numberOf(parameters[over]) ?? settings[over] ?? parameters[over]].flat().map((entry) =>
      numberOf(entry) ?? NaN
    )
  );
  const refined = lists[0].map((_, i) => i).filter((i) =>
    lists.some((list) => list[i] !== lists[0][i])
  );
  return lists.map((list) => {
    const entries = refined.length > 0 ? refined.map((i) => list[i] ?? list[0]) : [list[0]];
    return entries.reduce((a, b) => a * b) ** (1 / entries.length);
  });
}

export function laddersOf<P extends Point>(
  spec: LadderSpec,
  runs: readonly P[],
  least: number,
): Ladder<P>[] {
  const { over } = spec;
  spec.of.forEach((text) => new Quantity(text, ["of"]));
  const lacking = runs.find(({ parameters }) => !Object.hasOwn(parameters, over));
  if (lacking) {
    const swept = Object.keys(lacking.parameters);
    const remedy = swept.length > 0
      ? suggest(over, swept)
      : `sweep it over at least ${least} levels`;
    throw new InputError(`${quote(over)} is not swept; ${remedy}`, ["over"]);
  }
  const against = spec.against === undefined ? undefined : new Quantity(spec.against, ["against"]);
  return [...groupExcept(runs, [over])].map(([label, group]) => {
    const levels = against ? group.map((run) => against.ofSettings(run)) : levelsOf(group, over);
    if (!levels.every((level) => level > 0 && level < Infinity)) {
      throw new InputError(`${over} does not give positive numbers; sweep a size or a step`, [
        "over",
      ]);
    }
    if (new Set(levels).size < Math.max(least, levels.length)) {
      const where = label && ` for ${label}`;
      throw new InputError(
        `the levels${where} are ${levels.join(", ")}; give at least ${least}, all distinct`,
        ["over"],
      );
    }
    const counts = /(cells|degree|modes)$/.test(against?.names[0] ?? over);
    const steps = /(^|\.)(step|cfl|dt|dx)$/.test(over) ||
      (!counts && !levels.every(Number.isInteger));
    const shrinks = spec.finer ? spec.finer === "smaller" : steps;
    const rungs = group.map((run, i) => ({
      run,
      level: levels[i],
      resolution: shrinks ? 1 / levels[i] : levels[i],
    }));
    const ofCells = over === "mesh.cells" && !against && !shrinks;
    return { label, ofCells, rungs: rungs.sort((a, b) => a.resolution - b.resolution) };
  });
}

/** A grid may have so many points more than its cells account for: an end point, or ghosts. */
const SPARE_POINTS = 8;

/**
 * An outside program may round the number of cells, or make a mesh of about that size. Unless its
 * points follow the cells asked for, they are the levels.
 */
function rungsAsSolved({ rungs, ofCells }: Ladder<MeasuredRun>): Ladder<MeasuredRun>["rungs"] {
  if (!ofCells || !rungs.every(({ run }) => run.outside)) return rungs;
  const written = rungs.map(({ run }) => run.outside!.points);
  const product = (list: number[]): number => list.reduce((a, b) => a * b, 1);
  const asked = rungs.map(({ run: { settings, solution } }) => {
    const cells = settings["mesh.cells"] as number[];
    return listOf(solution.dimension, (axis) => cells[axis] ?? cells[0]);
  });
  const axes = asked[0].map((_, axis) => axis);
  const refined = axes.filter((axis) => asked.some((cells) => cells[axis] !== asked[0][axis]));
  const onGrids = written.every(({ length }) => length === axes.length);
  const follows = onGrids && refined.every((axis) => {
    const [n, m] = [asked, written].map((lists) => lists.map((list) => list[axis]));
    const each = (m.at(-1)! - m[0]) / (n.at(-1)! - n[0]), spare = m[0] - each * n[0];
    const few = spare >= 0 && spare <= Math.min(SPARE_POINTS, n[0] / 2);
    return Number.isInteger(each) && each > 0 && few &&
      m.every((one, i) => one === each * n[i] + spare);
  });
  const perCell = written.map((points, i) => product(points) / product(asked[i]));
  if (follows || perCell.every((one) => one === perCell[0])) return rungs;
  const solved = rungs.map(({ run, level }, i) => {
    const own = Number((level * perCell[i] ** (1 / refined.length)).toPrecision(12));
    return { run, level: own, resolution: own };
  });
  if (solved.every(({ level }, i) => i === 0 || level > solved[i - 1].level)) return solved;
  throw new InputError(
    `the program wrote ${written.map(product).join(", ")} points for ` +
      `${asked.map(product).join(", ")} cells; sweep numbers that it does not round`,
    ["over"],
  );
}

export function errorsOn(ladder: Ladder<MeasuredRun>, text: string, floor?: number): Level[] {
  const quantity = new Quantity(text, ["of"]);
  return rungsAsSolved(ladder).map(({ run, level, resolution }) => {
    const { value, scale } = quantity.of(run);
    return {
      level,
      resolution,
      error: Math.abs(value),
      floor: floor ?? (run.floor * scale || 0),
    };
  });
}

export function isAboveFloor({ error, floor }: Level): boolean {
  return error > floor;
}

/**
 * What is amiss with the levels that a fit leaves out as round-off, if anything. They must be finer
 * than those fitted, and their errors must not be back at the first fitted one.
 */
export function relapseOf(levels: readonly Level[], fitted: readonly Level[]): string | undefined {
  const [first] = fitted, last = fitted.at(-1)!;
  const at = ({ error, level }: Level): string => `${figure(error)} at ${figure(level)}`;
  const left = levels.slice(levels.indexOf(first)).filter((level) => !isAboveFloor(level));
  const gap = left.find(({ resolution }) => resolution < last.resolution);
  if (gap) return `falls to round-off (${at(gap)}) and then grows again (${at(last)})`;
  const grown = left.find(({ error }) => error >= first.error);
  return grown && `grows from ${at(last)} to ${at(grown)}, where it cannot be told from round-off`;
}

/** The least-squares slope of -log(error) against `abscissa`. */
export function decayRate(
  levels: readonly Level[],
  abscissa: (resolution: number) => number,
): number {
  const x = levels.map(({ resolution }) => abscissa(resolution));
  const centre = x.reduce((a, b) => a + b) / x.length;
  const covariance = levels.reduce(
    (total, { error }, i) => total - (x[i] - centre) * Math.log(error),
    0,
  );
  return covariance / x.reduce((total, value) => total + (value - centre) ** 2, 0);
}

export function observedOrder(levels: readonly Level[]): number {
  return decayRate(levels, Math.log);
}
