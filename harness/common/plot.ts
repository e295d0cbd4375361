/** What an experiment asks to have drawn. */

import { z } from "zod";
import { object, oneOrMore } from "../../support/schema.ts";
import { Interval } from "../formats/figure.ts";
import { Where } from "./selection.ts";

const Rising = Interval.refine(([low, high]) => low < high, "give [low, high], the lower first");

export const Plot = object({
  /** Formulas in the variables, the coordinates, `initial.V` and `exact.V`. */
  of: oneOrMore(z.string()),
  where: Where.optional(),
  title: z.string().optional(),
  /** The part of the domain to show, in the units of the axes. */
  window: object({ x: Rising.optional(), y: Rising.optional() }).optional(),
  /** The ends of the colour bar, or of a profile's vertical axis. */
  range: Rising.optional(),
});
export type Plot = z.infer<typeof Plot>;
