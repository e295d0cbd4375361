/**
 * A stored card: how a code stood in a case, faults included. Against it a known fault is `differs`,
 * and only what gets worse fails.
 */

import { InputError } from "../../support/errors.ts";
import {
  displayPath,
  exists,
  readBytes,
  readText,
  sha256,
  writeAtomically,
} from "../../support/files.ts";
import { figure } from "../../support/words.ts";
import { type CheckResult, type ExperimentResult, worstStatus } from "../formats/results.ts";
import { Card, CARD_FORMAT, Figures, type Score } from "../formats/suite.ts";

/** A figure is worse once it has grown by this share, or an order fallen by this much. */
const SLACK = 0.1;
/** Below this, an error or a drift may be the last of six printed digits, and counts as none. */
const NOISE = 1e-5;
/** The same for a depth, where the error of a good code is well below `NOISE`. */
const ROUNDOFF = 1e-12;

const REASON = `another compiler or machine moves these figures by far less than ${100 * SLACK}%`;

type Scored = ExperimentResult & { suite: Score };

/** The suite's bounds are all on a size, and its orders all from below. */
function worstOf({ kind, findings }: CheckResult): number | undefined {
  const values = findings.flatMap(({ holds, measured }) => holds ? [] : measured ?? []);
  if (values.length === 0) return undefined;
  return kind === "order" ? Math.min(...values) : Math.max(...values.map(Math.abs));
}

function brokenIn({ runs }: ExperimentResult): string[] {
  return runs.filter(({ status }) => status === "error").map(({ label }) => label);
}

function cardOf(result: Scored, reason: string): Card {
  const faults = result.checks.filter(({ status }) => status !== "pass")
    .map((check) => [check.name, { message: check.message, worst: worstOf(check) }]);
  return {
    format: CARD_FORMAT,
    reason,
    cells: result.suite.cells,
    figures: Figures.parse(result.suite),
    broken: brokenIn(result),
    faults: Object.fromEntries(faults),
  };
}

/** Throws InputError for a file that is no card, so that none is passed over or written over. */
export function readCard(path: string): Card | undefined {
  if (!exists(path)) return undefined;
  const text = readText(path);
  try {
    return Card.parse(JSON.parse(text));
  } catch {
    throw new InputError(
      `${displayPath(path)} is no card that this version can read; remove it, and store the card ` +
        "again with --update REASON",
    );
  }
}

/** A check that does not pass is excused if the card has that fault, and no smaller. */
function excused(check: CheckResult, card: Card): CheckResult {
  if (check.status === "pass" || !Object.hasOwn(card.faults, check.name)) return check;
  const then = card.faults[check.name].worst, now = worstOf(check);
  // A run that used to break down and now ends is no worse, whatever it shows.
  const worse = then !== undefined &&
    (now === undefined || (check.kind === "order" ? now < then - SLACK : now > then * (1 + SLACK)));
  if (!worse) return { ...check, status: "differs", differs: `a known fault: ${card.reason}` };
  return {
    ...check,
    message: `${check.message}. That is worse than its card's ${figure(then, 4)}`,
  };
}

function changesOf(result: Scored, card: Card): string[] {
  const grown = (name: keyof Figures, what: string, floor: number): string[] => {
    const now = result.suite[name], then = card.figures[name];
    if (now === undefined || then === undefined || now <= then * (1 + SLACK) + floor) return [];
    return [`${what} has grown from ${figure(then, 4)} to ${figure(now, 4)}`];
  };
  const atRest = result.checks.some(({ kind }) => kind === "well-balanced");
  return [
    ...brokenIn(result).filter((label) => !card.broken.includes(label))
      .map((label) => `the run ${label} used to reach its end`),
    ...grown("error", "the error", atRest ? NOISE : ROUNDOFF),
    ...grown("mass", "the drift of mass", NOISE),
    ...grown("energy", "the rise of energy", NOISE),
  ];
}

/** The result as it stands against its card, if it has one. With `update`, that is stored first. */
export function againstCard(result: Scored, path: string, update?: string): Scored {
  // Bad input says nothing of the code.
  if (result.problems.length > 0) return result;
  if (update !== undefined) {
    writeAtomically(path, `${JSON.stringify(cardOf(result, update), null, 2)}\n`);
  }
  const card = readCard(path), file = displayPath(path);
  if (!card) return result;
  const alike = card.cells.join() === result.suite.cells.join();
  const changes = alike
    ? changesOf(result, card)
    : [`it is for the grids ${card.cells.join(", ")}, and says nothing of these`];
  const mended = result.checks.filter(({ name, status }) =>
    status === "pass" && Object.hasOwn(card.faults, name)
  ).map(({ name }) => `; ${name} now passes, so store the card again to hold it to that`);
  const own: CheckResult = {
    kind: "regression",
    name: "card",
    property: "regression",
    claim: "Nothing is worse than on the stored card",
    reason: REASON,
    line: result.checks[0].line,
    status: changes.length > 0 ? "fail" : "pass",
    message: update !== undefined
      ? `wrote ${file} (${update})`
      : changes.length > 0
      ? `against ${file}, ${changes.join("; ")}. If that is meant, store it with --update REASON`
      : `no figure is worse than in ${file}${mended.join("")}`,
    findings: [],
  };
  const checks = [...result.checks.map((check) => alike ? excused(check, card) : check), own];
  const failures = checks.filter(({ status }) => status === "fail");
  return {
    ...result,
    checks,
    inconclusive: failures.length > 0 && failures.every((one) => one.inconclusive) || undefined,
    status: worstStatus(checks.map(({ status }) => status)),
    inputs: { ...result.inputs, [file]: sha256(readBytes(path)) },
  };
}
