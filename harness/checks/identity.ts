/** `identity`: an algebraic identity of the scheme holds to round-off. */

import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { oneOrMore } from "../../support/schema.ts";
import { quote, suggest } from "../../support/words.ts";
import { atMost, type CheckKind, checkSchema, verdictOf } from "./check.ts";

const schema = checkSchema("identity", { of: oneOrMore(z.string()) });

export const identity: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "identities",
  validate(_spec, runs) {
    if (runs.some(({ settings }) => !settings.identities)) {
      throw new InputError(
        "identities are measured only on request; add identities: true to the setup",
      );
    }
  },
  judge({ of }, runs) {
    const measured = runs.flatMap(({ label, identities }) =>
      of.map((name) => {
        if (Object.hasOwn(identities, name)) return { label, ...identities[name] };
        throw new InputError(
          `no identity ${quote(name)}; ${suggest(name, Object.keys(identities))}`,
          ["of"],
        );
      })
    );
    return verdictOf(
      measured.map(({ label, statement, residual, bound, counterexample }) => {
        const ranked = atMost(label, `the residual of ${statement}`, residual, bound);
        return counterexample
          ? { ...ranked, required: `${ranked.required}, ${counterexample}` }
          : ranked;
      }),
      [...new Set(measured.map(({ reason }) => reason))].join("; "),
    );
  },
};
