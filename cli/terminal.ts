/** Verdicts as lines of text. */

import { styleText } from "node:util";
import {
  type ExperimentResult,
  formatProblem,
  type Results,
  type Status,
} from "../harness/formats/results.ts";
import { isBad, runsOf, totalsOf, verdictsOf } from "../reports/verdicts.ts";
import { count } from "../support/words.ts";

const COLOURS = { pass: "green", differs: "yellow", fail: "red", error: "magenta" } as const;

/** Users' text must not be able to move the cursor, start a line, or command a CI runner. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ").replaceAll("##[", "## [");
}

export function badge(status: Status, width = 7): string {
  const word = status.padEnd(width);
  const coloured = Deno.stdout.isTerminal() && !Deno.noColor && Deno.env.get("TERM") !== "dumb";
  return coloured ? styleText(COLOURS[status], word, { validateStream: false }) : word;
}

/** The experiment, and below it each of its problems, checks and controls. */
export function verdictLines(experiment: ExperimentResult): string[] {
  const { id, title, status, problems } = experiment, runs = runsOf(experiment);
  const row = (own: Status, text: string): string => `  ${badge(own)} ${plain(text)}`;
  const cached = runs.filter((run) => run.cached).length;
  const mark = cached > 0 ? ` (${cached} of ${count(runs.length, "run")} cached)` : "";
  return [
    `${badge(status)} ${plain(id.endsWith(title) ? id : `${id}: ${title}`)}${mark}`,
    ...problems.map((problem) => row("error", formatProblem(problem))),
    ...verdictsOf(experiment).filter(({ subject }) => subject !== "problem")
      .map(({ status, name, message }) => row(status, `${name}: ${message}`)),
  ];
}

export function summaryLines(results: Results): string[] {
  return [
    "",
    ...results.experiments.filter(isBad).map(({ id, status }) => `${badge(status)} ${plain(id)}`),
    ...totalsOf(results),
  ];
}
