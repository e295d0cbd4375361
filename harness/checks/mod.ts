/** Every kind of check. A new one is a file and a line here. */

import type { z } from "zod";
import { mapValues } from "../../support/lists.ts";
import { tagged } from "../../support/schema.ts";
import { bound } from "./bound.ts";
import type { CheckKind, CheckSpec as Spec } from "./check.ts";
import { compare } from "./compare.ts";
import { completes } from "./completes.ts";
import { conserves, wellBalanced } from "./drift.ts";
import { entropy } from "./entropy.ts";
import { identity } from "./identity.ts";
import { order } from "./order.ts";
import { published } from "./published.ts";
import { regression } from "./regression.ts";
import { spectral } from "./spectral.ts";
import { symmetry } from "./symmetry.ts";

export const CHECK_KINDS: Readonly<Record<string, CheckKind>> = {
  "well-balanced": wellBalanced,
  conserves,
  entropy,
  order,
  spectral,
  published,
  bound,
  compare,
  identity,
  symmetry,
  completes,
  regression,
};

export type CheckSpec = Spec;
export const CheckSpec: z.ZodType<Spec> = tagged(
  "kind",
  mapValues(CHECK_KINDS, ({ schema }) => schema),
);

export function kindOf({ kind }: Spec): CheckKind {
  return CHECK_KINDS[kind];
}
