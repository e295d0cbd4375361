/** What the standard suite adds to results.json, and the cards that it stores. */

import { z } from "zod";

/** The figures of one code in one case. Those that do not apply are left out. */
export const Figures = z.object({
  /** The mean error of the depth on the finest grid. */
  error: z.number().optional(),
  order: z.number().optional(),
  /** In a closed domain: the largest change of the mass, as a share of it. */
  mass: z.number().optional(),
  /** The least depth of any run. */
  depth: z.number().optional(),
  /** In a closed domain: the largest rise of the energy, as a share of it. */
  energy: z.number().optional(),
});
export type Figures = z.infer<typeof Figures>;

export const Score = Figures.extend({
  code: z.string(),
  case: z.string(),
  /** Along x, for each of the experiment's runs. */
  cells: z.array(z.number()),
});
export type Score = z.infer<typeof Score>;

export const SuiteCode = z.object({
  name: z.string(),
  /** What it says that it can do, in words. */
  can: z.string(),
  skipped: z.array(z.object({ case: z.string(), reason: z.string() })),
});
export type SuiteCode = z.infer<typeof SuiteCode>;

/** Every shard holds the whole of this. */
export const Suite = z.object({
  cases: z.array(z.object({ name: z.string(), title: z.string() })),
  codes: z.array(SuiteCode),
});
export type Suite = z.infer<typeof Suite>;

export const CARD_FORMAT = 1;

/** How one code stood in one case when its card was stored. */
export const Card = z.object({
  format: z.literal(CARD_FORMAT),
  reason: z.string(),
  cells: z.array(z.number()),
  figures: Figures,
  /** The runs that broke down, by their labels. */
  broken: z.array(z.string()),
  /** The checks that did not pass, by name, each with its worst measured value if it has one. */
  faults: z.record(z.string(), z.object({ message: z.string(), worst: z.number().optional() })),
});
export type Card = z.infer<typeof Card>;
