/** What an experiment asks to have drawn. */

import { z } from "zod";
import { object, oneOrMore } from "../../support/schema.ts";
import { Interval } from "../formats/figure.ts";
import { groupExcept, type Point, Where } from "./selection.ts";

const Rising = Interval.refine(([low, high]) => low < high, "give [low, high], the lower first");

const MOST_FRAMES = 200;

export const Plot = object({
  /** Formulas in the variables, the coordinates, `initial.V` and `exact.V`. */
  of: oneOrMore(z.string()),
  where: Where.optional(),
  title: z.string().optional(),
  /** The part of the domain to show, in the units of the axes. */
  window: object({ x: Rising.optional(), y: Rising.optional() }).optional(),
  /** The ends of the colour bar, or of a profile's vertical axis. */
  range: Rising.optional(),
  frames: z.int().min(2, "give at least 2: the start and the end")
    .max(MOST_FRAMES, `give at most ${MOST_FRAMES}`).optional(),
});
export type Plot = z.infer<typeof Plot>;

/** Runs that differ only in these show the same flow. */
const RESOLUTION = ["mesh.cells", "degree", "time.step", "time.cfl"];

/** The finest run of each flow. A key that `where` names keeps all its values. */
export function finestBy<P extends Point>(
  size: (run: P) => number,
  runs: readonly P[],
  where: Where = {},
): P[] {
  const keys = RESOLUTION.filter((key) => !Object.hasOwn(where, key));
  return [...groupExcept(runs, keys).values()].map((group) =>
    group.reduce((a, b) => size(b) >= size(a) ? b : a)
  );
}
