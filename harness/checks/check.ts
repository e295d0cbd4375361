/** What a kind of check is: a schema, and a pure function from measurements to a verdict. */

import { z } from "zod";
import type { Symmetry } from "../../solvers/common/symmetry/motion.ts";
import { choice, object } from "../../support/schema.ts";
import { count, figure } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { numberOf, type Point, Where } from "../common/selection.ts";
import type { StoredFixture } from "../formats/fixture.ts";
import {
  type Convergence,
  DIFFERENCES,
  type Finding,
  PROFILES,
  PROPERTIES,
  type Property,
} from "../formats/results.ts";
import { describe } from "./wording.ts";

export interface Context {
  /** Runs that the experiment has, though not among those being judged. */
  elsewhere: readonly Point[];
  fixture(): StoredFixture;
}

export interface Verdict {
  holds: boolean;
  /**
   * There was nothing to judge by, or round-off or printed digits cannot settle the claim. That is no
   * pass, and is evidence neither of a difference nor for a control.
   */
  inconclusive?: boolean;
  message: string;
  /** Why the bound is what it is, where the check chose it. */
  reason?: string;
  findings: Finding[];
  convergence?: Convergence[];
}

const why = z.string().trim().min(1, "say why the claim does not hold");

/** A reason alone, or with a check that pins what is found. Planning parses that check. */
const Differs = z.union([
  why.transform((reason) => ({ reason, kind: undefined, instead: undefined })),
  object({
    kind: choice(DIFFERENCES).optional(),
    reason: why,
    instead: z.record(z.string(), z.unknown()).optional(),
  }),
]);

const COMMON = {
  name: z.string().optional(),
  claim: z.string().optional(),
  at: z.string().optional(),
  property: choice(PROPERTIES).optional(),
  where: Where.optional(),
  profile: choice(PROFILES).optional(),
  reason: z.string().optional(),
  differs: Differs.optional(),
};

export type CheckSpec = { kind: string } & z.infer<z.ZodObject<typeof COMMON>>;

export interface CheckKind<Spec extends CheckSpec = CheckSpec> {
  schema: z.ZodType<Spec>;
  property: Property;
  /** Those under which each of its runs must be solved again. */
  symmetries?(spec: Spec): readonly Symmetry[];
  /** Throws InputError for what is wrong before anything has run. */
  validate?(spec: Spec, runs: readonly Point[], elsewhere: Context["elsewhere"]): void;
  /** Throws InputError for a name that the runs do not have. */
  judge(spec: Spec, runs: readonly MeasuredRun[], context: Context): Verdict;
}

/** The schema of a check with these keys besides the common ones. */
export function checkSchema<Shape extends z.ZodRawShape>(
  kind: string,
  shape: Shape,
): z.ZodObject<{ kind: z.ZodLiteral<string> } & typeof COMMON & Shape, z.core.$strict> {
  return object({ kind: z.literal(kind), ...COMMON, ...shape });
}

/** A finite number that is not negative, or a formula for one. */
export const Tolerance = z.union([z.number(), z.string()]).transform((given) =>
  numberOf(given) ?? NaN
)
  .refine((value) => value >= 0 && value < Infinity, "give a finite number, 0 or more");

/** A value that is not finite never holds, and is recorded as null. */
export function finding(
  run: string,
  quantity: string,
  value: number,
  required: string,
  holds: boolean,
): Finding {
  const finite = Number.isFinite(value);
  return { run, quantity, measured: finite ? value : null, required, holds: holds && finite };
}

export type Ranked = Finding & {
  /** How much of its allowance it takes up. */
  share?: number;
  /** Why it neither holds nor fails. `holds` is then false. */
  unsettled?: string;
  /** How a verdict says it, if not in the usual form. */
  sentence?: string;
};

/** The finding, with its quantity in words. */
export function called(name: string, found: Ranked): Ranked {
  return name === found.quantity ? found : { ...found, shown: { name } };
}

export function atMost(run: string, quantity: string, value: number, bound: number): Ranked {
  const holds = value <= bound && Number.isFinite(bound);
  return {
    ...finding(run, quantity, value, `at most ${figure(bound)}`, holds),
    share: value / bound,
  };
}

/**
 * Holds when there are findings and all of them hold. The message is that of the worst. One that
 * fails outweighs any that are unsettled.
 */
export function verdictOf(ranked: readonly Ranked[], reason?: string): Verdict {
  if (ranked.length === 0) return inconclusive("there was nothing to compare");
  const failures = ranked.filter(({ holds, unsettled }) => !holds && !unsettled);
  const findings = ranked.map(({ share: _, unsettled: __, sentence: ___, ...rest }) => rest);
  const open = ranked.find(({ unsettled }) => unsettled);
  if (open && failures.length === 0) {
    const message = `${open.run && `for ${open.run}, `}${open.unsettled}`;
    return { ...inconclusive(message), reason, findings };
  }
  const worst = (failures.length > 0 ? failures : ranked).reduce((a, b) =>
    (b.share ?? 0) > (a.share ?? 0) ? b : a
  );
  const tally = ranked.length === 1
    ? ""
    : failures.length > 0
    ? ` (${failures.length} of ${count(ranked.length, "comparison")} fail)`
    : ` (${worst.share === undefined ? "the first" : "the closest"} of ${ranked.length})`;
  return { holds: failures.length === 0, message: describe(worst) + tally, reason, findings };
}

export function inconclusive(message: string): Verdict {
  return { holds: false, inconclusive: true, message, findings: [] };
}
