/** From a file's numbers to what they mean: holes, the unit and the sign. */

import { InputError } from "../../support/errors.ts";
import { metresIn } from "../../support/units.ts";
import { decimal, quote } from "../../support/words.ts";
import type { GridOptions, StoredGrid } from "./stored.ts";

export interface Meaning {
  /** The value of a number in the file, or NaN. */
  valueOf(stored: number): number;
  /** What was done to the numbers, in words. */
  account: string;
  /** The numbers that were taken for holes, though the file does not declare them. */
  marks: Set<number>;
}

/** Of either sign, the numbers that programs write for a hole. Some formats cannot declare them. */
const USUAL_MARKS = new Set([
  ...[999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 99999.9, 99999.99, 999999, 9999999],
  ...[32767, 32768, 65535, 99999999, 999999999, 2147483647, 1e10],
].map(Math.fround));

/** 1e20, 1e30, 3.4e38 and the like are nothing else. */
const ALWAYS_A_MARK = 0.99e20;

/** In metres, a little more than the deepest sea. */
const RELIEF = 11_000;

function isUsualMark(size: number): boolean {
  return size >= 999 && USUAL_MARKS.has(Math.fround(size));
}

/**
 * How far from 0 the true values go. A depth may well be 999 or 9999, so such a number is a hole
 * only far beyond them. A large file is not read through: there the Earth's relief stands in.
 */
function reachOf({ values }: StoredGrid, factor: number): number {
  if (typeof values === "function") return RELIEF / Math.abs(factor);
  let reach = 0;
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    if (size > reach && size < ALWAYS_A_MARK && !isUsualMark(size)) reach = size;
  }
  return reach;
}

function factorOf({ path, labels }: StoredGrid, options: GridOptions): [number, string] {
  const { unit, down, source } = labels.values, { scale, plain } = options;
  const metres = metresIn(unit ?? ""), stated = unit ? `in ${quote(unit)}` : "no unit stated";
  if (scale !== undefined) {
    const replaced = plain || !(unit || down) ? "" : ", in place of the file's unit and sign";
    return [scale, `${stated}; multiplied by scale = ${decimal(scale)}${replaced}`];
  }
  if (plain) return [1, `${stated}; taken as they are`];
  if (Number.isNaN(metres)) {
    throw new InputError(
      `${path} gives ${source} the unit ${quote(unit!)}, which is no length that is known; ` +
        "give scale, the metres in one such unit, negative for depths",
    );
  }
  const converted = metres === undefined || metres === 1 ? "" : `, of ${decimal(metres)} m`;
  const sign = down
    ? `depths by ${down}, so the sign is changed`
    : `taken as positive up${/depth/i.test(source) ? " (for depths, give scale: -1)" : ""}`;
  return [(down ? -1 : 1) * (metres ?? 1), `${stated}${converted}; ${sign}`];
}

export function meaningOf(grid: StoredGrid, options: GridOptions): Meaning {
  const [factor, account] = factorOf(grid, options);
  const reach = reachOf(grid, factor), marks = new Set<number>();
  const isHole = (size: number): boolean => {
    if (size >= ALWAYS_A_MARK) return true;
    // Whoever names the mark of a file may have true values of 999 or 9999 in it.
    if (!isUsualMark(size) || (size < 1e4 && options.noData !== undefined)) return false;
    return size < 1e3 ? reach > 0 && size > 3 * reach : size > 1.25 * reach;
  };
  const valueOf = (stored: number): number => {
    if (!Number.isFinite(stored)) return NaN;
    if (!isHole(Math.abs(stored))) return factor * stored;
    if (marks.size < 4) marks.add(stored);
    return NaN;
  };
  return { valueOf, account, marks };
}
