/** `published`: metrics match a printed table. */

import { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { choice } from "../../support/schema.ts";
import { count, figure } from "../../support/words.ts";
import { labelOf, matches, numberOf, type Point, type Where } from "../common/selection.ts";
import {
  called,
  type CheckKind,
  checkSchema,
  finding,
  type Ranked,
  Tolerance,
  verdictOf,
} from "./check.ts";
import { blurOf, coarseness, floorOf } from "./precision.ts";
import { inWords, Quantity } from "./quantity.ts";

const schema = checkSchema("published", {
  /** Swept keys and `case` pick a row's run. Any other column is a metric, or a formula in metrics. */
  columns: z.array(z.string()).min(1),
  /** Null leaves a cell out. */
  rows: z.array(z.array(z.unknown())).min(1),
  /** A fraction of the printed value; or the number of printed digits, to half a unit of the last. */
  within: Tolerance.optional(),
  digits: z.int().min(1).max(16).optional(),
  /** With `at-most`, a smaller value than the printed one will do. */
  expect: choice(["equal", "at-most"]).default("equal"),
});
type Spec = z.infer<typeof schema>;

interface Row {
  where: Where;
  cells: { quantity: Quantity; printed: number }[];
}

function rowsOf({ columns, rows }: Spec, runs: readonly Point[]): Row[] {
  const picks = columns.map((name) =>
    runs.some(({ parameters }) => Object.hasOwn(parameters, name))
  );
  if (picks.every(Boolean)) {
    throw new InputError("no column is a metric; add one, such as error.h.l2", ["columns"]);
  }
  return rows.map((row, r) => {
    if (row.length !== columns.length) {
      throw new InputError(
        `found ${count(row.length, "value")}; give one for each of the ${columns.length} columns`,
        ["rows", r],
      );
    }
    const cells = columns.flatMap((text, c) => {
      if (picks[c] || row[c] === null) return [];
      const printed = numberOf(row[c]);
      if (!Number.isFinite(printed)) {
        throw new InputError("give a finite number, or null", ["rows", r, c]);
      }
      return { quantity: new Quantity(text, ["columns", c]), printed: printed! };
    });
    return {
      where: Object.fromEntries(columns.flatMap((name, c) => picks[c] ? [[name, row[c]]] : [])),
      cells,
    };
  });
}

export const published: CheckKind<Spec> = {
  schema,
  property: "published",
  validate(spec, runs, elsewhere) {
    if ((spec.within === undefined) === (spec.digits === undefined)) {
      throw new InputError("state the tolerance: give either within (a fraction) or digits");
    }
    // As an upper bound, ten times the printed value is still a claim.
    if (spec.within! >= 1 && spec.expect === "equal") {
      throw new InputError(
        `a value within ${
          figure(100 * spec.within!)
        }% of the table says nothing of it; within is a ` +
          `fraction: for ${figure(spec.within!)}% give ${figure(spec.within! / 100)}`,
        ["within"],
      );
    }
    const rows = rowsOf(spec, runs);
    const isRun = ({ where }: Row, among: readonly Point[]): boolean =>
      among.some((run) => matches(run, where));
    const stray = rows.findIndex((row) => !isRun(row, runs) && !isRun(row, elsewhere));
    if (stray >= 0) {
      throw new InputError(
        `no run of any profile has ${labelOf(rows[stray].where)}; sweep it, or drop the row`,
        ["rows", stray],
      );
    }
    if (!rows.some((row) => row.cells.length > 0 && isRun(row, runs))) {
      throw new InputError(
        "this profile runs no row that has a value; add one, or give the check a profile",
        ["rows"],
      );
    }
  },
  judge(spec, runs) {
    const { within, digits, expect } = spec;
    const findings: Ranked[] = [];
    let unrun = 0;
    rowsOf(spec, runs).forEach(({ where, cells }) => {
      const chosen = runs.filter((run) => matches(run, where));
      if (chosen.length === 0) unrun++;
      for (const run of chosen) {
        for (const { quantity, printed } of cells) {
          const { value, scale } = quantity.of(run), name = inWords(quantity.text, run);
          const exponent = Number(printed.toExponential().split("e")[1]);
          const allowed = digits
            ? 0.5 * 10 ** (exponent + 1 - digits)
            : within! * Math.abs(printed);
          const miss = expect === "equal" ? Math.abs(value - printed) : value - printed;
          const margin = digits
            ? `to ${count(digits, "digit")}`
            : `within ${figure(100 * within!)}%`;
          const required = `${expect === "equal" ? "" : "at most "}the printed ${
            figure(printed, 8)
          }${allowed ? `, ${margin}` : ""}`;
          const share = expect === "equal" ? miss / allowed : value / (printed + allowed);
          // A printed value that is itself a double's round-off becomes a single's, up to its bound.
          const blur = blurOf(run, scale);
          const doubt = Math.abs(printed) < blur ? Math.max(blur, run.roundoff * scale) : blur;
          findings.push({
            ...called(name, finding(run.label, quantity.text, value, required, miss <= allowed)),
            printed,
            floor: floorOf(run, scale),
            share,
            unsettled: miss > allowed && miss <= allowed + doubt
              ? `${name} is ${figure(value, 4)} for the printed ${figure(printed, 8)}, and ${
                coarseness(run)
              }`
              : undefined,
          });
        }
      }
    });
    const verdict = verdictOf(findings);
    return {
      ...verdict,
      message: verdict.message + (unrun > 0 ? `; ${count(unrun, "row")} not run here` : ""),
    };
  },
};
