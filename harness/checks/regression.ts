/** `regression`: metrics and field samples match the fixture, key for key. */

import type { z } from "zod";
import { InputError } from "../../support/errors.ts";
import { metricName } from "../../support/names.ts";
import { count, figure } from "../../support/words.ts";
import type { MeasuredRun } from "../common/measurement.ts";
import { labelOf } from "../common/selection.ts";
import type { FixtureRun } from "../formats/fixture.ts";
import {
  type CheckKind,
  checkSchema,
  finding,
  inconclusive,
  type Ranked,
  Tolerance,
  verdictOf,
} from "./check.ts";
import { fixtureOf, samplePoints } from "./fixture_run.ts";
import { coarseness, isSingle } from "./precision.ts";

/** Two runs each have their round-off, and a flow that moves amplifies it more than one at rest. */
const AMPLIFICATION = 8;

const schema = checkSchema("regression", {
  /** For a flow that amplifies round-off without bound: a fraction of the size of the data. */
  within: Tolerance.refine((part) => part < 1, "give a fraction below 1").optional(),
});

/** The most that a verdict lists; its message counts them all. */
const MOST_FINDINGS = 40;

/** One value against the fixture's. Few of them are ever shown, so their words wait until then. */
interface Comparison {
  holds: boolean;
  share: number;
  finding(): Ranked;
}

function absent(run: string, quantity: string, inFixture: boolean): Comparison {
  const required = inFixture ? "measured, since the fixture has it" : "in the fixture";
  const outcome = { holds: false, share: Infinity };
  return { ...outcome, finding: () => ({ run, quantity, measured: null, required, ...outcome }) };
}

function sampleName(
  { solution: { coordinates, weights } }: MeasuredRun,
  name: string,
  i: number,
): string {
  const point = samplePoints(weights.length)[i];
  const place = Object.entries(coordinates).filter(([axis]) => /^[a-z]/.test(axis) && point >= 0)
    .map(([axis, values]) => `${axis} = ${figure(values[point], 4)}`).join(", ");
  return `samples.${name}[${i}]${place && ` at ${place}`}`;
}

/** Visits each of the values `own`, with the same one among `others` if it is there. */
function eachValue(
  run: MeasuredRun,
  [own, others]: FixtureRun[],
  visit: (what: () => string, value: number, other: number | undefined, scale: number) => void,
): void {
  for (const name of Object.keys(own.metrics)) {
    const other = Object.hasOwn(others.metrics, name) ? others.metrics[name] : undefined;
    visit(() => name, own.metrics[name], other, run.metrics[name]?.scale);
  }
  for (const [name, list] of Object.entries(own.samples)) {
    const other = Object.hasOwn(others.samples, name) ? others.samples[name] : undefined;
    visit(() => `the number of samples.${name}`, list.length, other?.length, 0);
    list.forEach((value, i) =>
      visit(() => sampleName(run, name, i), value, other?.[i], run.solution.scales[name])
    );
  }
}

/** The metrics that a fixture of this format could not have held. */
function newerThan(format: number, { metrics }: MeasuredRun, stored?: FixtureRun): string[] {
  return Object.keys(metrics).filter((name) =>
    (metrics[name].since ?? 1) > format && !metrics[name].brittle &&
    !Object.hasOwn(stored?.metrics ?? {}, name)
  );
}

function compare(
  run: MeasuredRun,
  named: () => string,
  value: number,
  before: number,
  scale: number,
  within: number,
): Comparison {
  const allowed = Math.max(within, AMPLIFICATION * run.roundoff) * scale;
  const drift = Math.abs(value - before), share = drift && drift / allowed;
  const holds = drift <= allowed && Number.isFinite(value);
  return {
    holds,
    share,
    finding() {
      const required = `${before} ± ${figure(allowed)}${
        drift > 0 ? ` (it has moved by ${figure(drift)})` : ""
      }`;
      const [moved, most] = [drift, allowed].map((one) => figure(one / scale, 2));
      const what = named(), name = metricName(what, run.words ?? {}) ?? what;
      const shown = scale > 0
        ? { name, required: `${before}; moved by ${moved} of its scale (bound ${most})` }
        : { name };
      return { ...finding(run.label, what, value, required, holds), shown, share };
    },
  };
}

function compareRun(
  run: MeasuredRun,
  stored: FixtureRun,
  format: number,
  within = 0,
): Comparison[] {
  const now = fixtureOf(run), comparisons: Comparison[] = [];
  for (const name of newerThan(format, run, stored)) delete now.metrics[name];
  eachValue(run, [stored, now], (what, _, value) => {
    if (value === undefined) comparisons.push(absent(run.label, what(), true));
  });
  eachValue(run, [now, stored], (what, value, before, scale) =>
    comparisons.push(
      before === undefined
        ? absent(run.label, what(), false)
        : compare(run, what, value, before, scale, within),
    ));
  return comparisons;
}

export const regression: CheckKind<z.infer<typeof schema>> = {
  schema,
  property: "regression",
  validate({ differs }) {
    if (differs !== undefined) {
      throw new InputError("a fixture is no claim; update it instead", ["differs"]);
    }
  },
  judge({ within }, runs, { fixture, elsewhere }) {
    const { file, format, runs: stored, flaw } = fixture();
    if (!stored) {
      return inconclusive(
        `the fixture ${file} cannot be used: ${flaw}; write it with --update REASON`,
      );
    }
    const labels = stored.map(({ parameters }) => labelOf(parameters));
    const known = new Set([...runs, ...elsewhere].map(({ label }) => label));
    const strays = labels.filter((label, i) => !known.has(label) || labels.indexOf(label) !== i);
    const compared = runs.map((run) => {
      const own = stored[labels.indexOf(run.label)];
      return own ? compareRun(run, own, format, within) : [absent(run.label, "the run", false)];
    });
    const all = [...strays.map((label) => absent(label, "the run", true)), ...compared.flat()];
    const failures = all.filter(({ holds }) => !holds).sort((a, b) => b.share - a.share)
      .map((one) => one.finding());
    const reason = within === undefined
      ? `${AMPLIFICATION} times the round-off of the run, on the scale of its data`
      : undefined;
    if (failures.length === 0) {
      const largest = compared.map((findings) =>
        findings.reduce((a, b) => b.share > a.share ? b : a).finding()
      );
      const same = largest.every(({ share }) => share === 0)
        ? "to the last bit"
        : "within their bounds";
      const newer = new Set(
        runs.flatMap((run) => newerThan(format, run, stored[labels.indexOf(run.label)])),
      );
      const unwatched = newer.size > 0
        ? `; it is older than ${count(newer.size, "metric")}, which --update would add`
        : "";
      return {
        ...verdictOf(largest, reason),
        message: `${count(all.length, "value")} match ${file} ${same}${unwatched}`,
      };
    }
    const [{ quantity: key, run, measured, required, shown }] = failures;
    const quantity = shown && shown.name !== key ? `${shown.name} (${key})` : key;
    const what = measured === null
      ? `should be ${required}`
      : `is ${measured}, and the fixture has ${shown?.required ?? required}`;
    // A fixture holds doubles. Thresholds and shocks can grow a single's round-off past any bound.
    const single = runs.find((one) => isSingle(one) && !one.outside);
    if (single && failures.every(({ measured }) => measured !== null)) {
      const message = `${quantity}${
        run && ` for ${run}`
      } ${what}; the flow may amplify round-off, and ${coarseness(single)}`;
      return { ...verdictOf(failures.slice(0, MOST_FINDINGS)), inconclusive: true, message };
    }
    return {
      ...verdictOf(failures.slice(0, MOST_FINDINGS), reason),
      message:
        `${quantity}${run && ` for ${run}`} ${what}; ${failures.length} of ${
          count(all.length, "value")
        } ` +
        `differ from ${file}. If that is intended, use --update REASON`,
    };
  },
};
