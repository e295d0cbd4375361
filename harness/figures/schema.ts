/** What an experiment asks to have drawn, and the figures that results.json holds. */

import { z } from "zod";
import { object, oneOrMore } from "../../support/schema.ts";
import { Where } from "../selection.ts";

export const Plot = object({
  /** Formulas in the variables, the coordinates, `initial.V` and `exact.V`. */
  of: oneOrMore(z.string()),
  where: Where.optional(),
  title: z.string().optional(),
});
export type Plot = z.infer<typeof Plot>;

const numbers = z.array(z.number());

export const Figure = z.object({
  kind: z.literal("chart"),
  title: z.string(),
  x: z.string(),
  y: z.string(),
  curves: z.array(z.object({ label: z.string(), x: numbers, y: numbers })),
  band: z.object({ label: z.string(), x: numbers, low: numbers, high: numbers }).optional(),
});
export type Figure = z.infer<typeof Figure>;
