/** The ledger of a paper, `papers/KEY.yaml`: what it offers as evidence, and what covers each item. */

import { z } from "zod";

/** Ids of experiments. */
const Evidence = z.array(z.string()).default([]);

export const Paper = z.strictObject({
  key: z.string(),
  solver: z.string(),
  /** As cited in running text. */
  short: z.string(),
  title: z.string(),
  authors: z.array(z.string()),
  /** Which text the project worked from. */
  edition: z.string(),
  summary: z.string(),
  equations: z.array(z.strictObject({ label: z.string(), tex: z.string() })),
  /** Every theorem, table and figure of evidence. An item with no experiment is not covered. */
  ledger: z.array(
    z.strictObject({
      at: z.string(),
      claim: z.string(),
      experiments: Evidence,
      /** Set where the quick profile leaves out the runs that decide it. */
      profile: z.literal("paper").optional(),
      note: z.string().optional(),
    }),
  ),
  /** Where the text and the runs differ. */
  departures: z.array(
    z.strictObject({
      at: z.string(),
      printed: z.string(),
      found: z.string(),
      experiments: Evidence,
    }),
  ),
  parameters: z.array(z.strictObject({
    name: z.string(),
    value: z.string(),
    origin: z.enum(["stated", "code", "fitted", "chosen"]),
    note: z.string().optional(),
  })),
});
export type Paper = z.infer<typeof Paper>;
