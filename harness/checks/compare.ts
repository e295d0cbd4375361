/** `compare`: a condition between runs is true, for each setting of the parameters that they share. */

import { z } from "zod";
import { below, InputError } from "../../support/errors.ts";
import { quote } from "../../support/words.ts";
import { groupExcept, matches, type Point, select, Where } from "../common/selection.ts";
import { type CheckKind, checkSchema, verdictOf } from "./check.ts";
import { findingsOf, requireFallible, requireNames, WORDING_KEYS } from "./condition.ts";
import { Quantity, readingsOfRoles } from "./quantity.ts";

const schema = checkSchema("compare", {
  /** Names for runs. The condition says NAME.METRIC. */
  runs: z.record(z.string().regex(/^[A-Za-z]\w*$/, "name a run with letters, digits and _"), Where)
    .refine((runs) => Object.keys(runs).length >= 2, "name at least two runs"),
  holds: z.string(),
  ...WORDING_KEYS,
});
type Spec = z.infer<typeof schema>;

/** Each group's label, and its runs by name. */
function pairings<P extends Point>(
  { runs: roles }: Spec,
  runs: readonly P[],
): [string, [string, P][]][] {
  const telling = Object.values(roles).flatMap(Object.keys);
  const cast = runs.filter((run) => Object.values(roles).some((where) => matches(run, where)));
  return [...groupExcept(cast, telling)].map(([label, group]) => [
    label,
    Object.entries(roles).map(([name, where]) => {
      const found = group.filter((run) => matches(run, where));
      if (found.length === 1) return [name, found[0]];
      const message = `selects ${found.length} runs${label && ` for ${label}`}; make it select one`;
      throw new InputError(message, ["runs", name]);
    }),
  ]);
}

export const compare: CheckKind<Spec> = {
  schema,
  property: "behaviour",
  validate(spec, runs) {
    const roles = Object.keys(spec.runs);
    const condition = new Quantity(spec.holds, ["holds"]).requireCondition();
    requireFallible(condition, [{}]);
    requireNames(condition, spec.quantity);
    const loose = condition.names.find((name) =>
      !roles.some((role) => name.startsWith(`${role}.`))
    );
    if (loose !== undefined) {
      throw new InputError(
        `${quote(loose)} names no run; write NAME.METRIC, where NAME is ${roles.join(" or ")}`,
        ["holds"],
      );
    }
    for (const role of roles) below(["runs", role], () => select(runs, spec.runs[role]));
    for (const [, cast] of pairings(spec, runs)) {
      if (cast.some(([, run]) => run !== cast[0][1])) continue;
      throw new InputError("these all select the same run; name runs that differ", ["runs"]);
    }
  },
  judge(spec, runs) {
    const condition = new Quantity(spec.holds, ["holds"]);
    return verdictOf(
      pairings(spec, runs).flatMap(([label, cast]) => {
        const readings = readingsOfRoles(cast);
        return findingsOf(
          condition,
          readings,
          label,
          cast.map(([, run]) => run).reduce((a, b) => b.floor > a.floor ? b : a),
          spec,
        );
      }),
    );
  },
};
