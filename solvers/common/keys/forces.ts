/** The keys `coriolis`, `friction` and `rain`. */

import { z } from "zod";
import { type Expr, ZERO } from "../../../formula/mod.ts";
import { InputError } from "../../../support/errors.ts";
import { object, onDemand, reporting } from "../../../support/schema.ts";
import {
  type Forces,
  type Friction,
  FRICTION_LAWS,
  type FrictionLaw,
} from "../physics/shallow_water.ts";
import { gridFieldKey } from "./bottom.ts";
import { inTimeKey } from "./in_time.ts";
import type { Keys } from "./keys.ts";
import { PLANAR_VARIABLES, SPACE_VARIABLES } from "./planar_setup.ts";
import type { Shape } from "./setup.ts";

type Laws = Partial<Record<FrictionLaw, Expr>>;

/** What is wrong with a value of a law's coefficient, if anything. Chezy's divides. */
export function coefficientFlaw(law: FrictionLaw, value: number): string | undefined {
  if (value < Infinity && (law === "chezy" ? value > 0 : value >= 0)) return undefined;
  return `give a finite number ${law === "chezy" ? "above" : "at least"} 0`;
}

/** A key for each law. `place` are the coordinates that its coefficient may name, besides b. */
export function lawKeys(keys: Keys, place: readonly string[] = SPACE_VARIABLES): Shape<Laws> {
  const [linear, manning, chezy, darcy] = FRICTION_LAWS.map((law) =>
    z.union([keys.field([...place, "b"]), gridFieldKey(keys, place, `friction.${law}`)]).optional()
  );
  return { linear, manning, chezy, darcy };
}

/** The one law that those keys give. */
export function lawOf(given: Laws): Friction {
  const [law, second] = FRICTION_LAWS.filter((law) => given[law]);
  if (!law) throw new InputError(`missing a law; give one of ${FRICTION_LAWS.join(", ")}`);
  if (second) throw new InputError(`give ${law} or ${second}, not both`, [second]);
  const coefficient = given[law]!, { value } = coefficient;
  const flaw = value !== undefined && coefficientFlaw(law, value);
  if (flaw) throw new InputError(`found ${value}; ${flaw}`, [law]);
  return { law, coefficient };
}

export function frictionKey(
  keys: Keys,
  place?: readonly string[],
): z.ZodType<Friction | undefined> {
  return onDemand(() => object(lawKeys(keys, place)).transform(reporting(lawOf))).optional();
}

export function rainKey(keys: Keys): z.ZodType<Expr> {
  return onDemand(() => inTimeKey(keys, PLANAR_VARIABLES)).default(ZERO);
}

export function forcesKeys(keys: Keys): Shape<Forces> {
  return {
    coriolis: keys.field([...SPACE_VARIABLES, "t"]).default(ZERO),
    friction: frictionKey(keys),
    rain: rainKey(keys),
  };
}
