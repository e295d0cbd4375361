/** The schema of an experiment file. Its `setup` is the solver's to parse, once overrides are applied. */

import { z } from "zod";
import { choice, object } from "../../support/schema.ts";
import { TIME_UNITS } from "../../support/times.ts";
import { CheckSpec } from "../checks/mod.ts";
import { Plot } from "../common/plot.ts";
import { Where } from "../common/selection.ts";
import { ALL_SOLVERS } from "./solvers.ts";

const text = z.union([z.string(), z.number().transform(String)]);

/** Values to put into `setup`, as nested maps or under dotted paths. */
const Overrides = z.record(z.string(), z.unknown());
export type Overrides = z.infer<typeof Overrides>;

const Sweep = z.record(z.string(), z.array(z.unknown()).min(1, "give at least one value"));
export type Sweep = z.infer<typeof Sweep>;

const SolverId = choice([...ALL_SOLVERS.keys()]);

const Case = object({
  name: text,
  solver: SolverId.optional(),
  set: Overrides.default({}),
  sweep: Sweep.optional(),
});
export type Case = z.infer<typeof Case>;

/** A list of cases, or a map from their names to their overrides. */
const Cases = z.union([
  z.array(Case).min(1, "give at least one case"),
  z.record(z.string(), Overrides),
]);

const Control = object({
  name: text.optional(),
  set: Overrides,
  /** The name or the kind of a check. */
  fails: z.string(),
  where: Where.optional(),
});
export type Control = z.infer<typeof Control>;

const Checks = z.array(CheckSpec).min(1, "give at least one check");

/** The keys that a profile may give again. */
const variable = {
  sweep: Sweep.optional(),
  cases: Cases.optional(),
  /** Errors are measured against the run with these overrides. */
  reference: object({ solver: SolverId.optional(), set: Overrides.default({}) }).optional(),
  controls: z.array(Control).optional(),
  plots: z.array(Plot).optional(),
};

export const Experiment = object({
  $schema: z.string().optional(),
  id: z.string().regex(
    /^\w[\w.-]*(\/\w[\w.-]*)*$/,
    "use letters, digits, - and _, with / between parts",
  ).optional(),
  title: text.optional(),
  description: text.optional(),
  source: object({ paper: text, at: text.optional() }).optional(),
  names: z.record(z.string(), z.string().trim().min(1, "give a name")).optional(),
  time_unit: choice(TIME_UNITS).optional(),
  solver: SolverId,
  setup: Overrides,
  checks: Checks,
  ...variable,
  paper: object({ setup: Overrides.optional(), checks: Checks.optional(), ...variable }).optional(),
});
export type Experiment = z.infer<typeof Experiment>;
