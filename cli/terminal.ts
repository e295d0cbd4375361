/** Verdicts as lines of text. */

import { styleText } from "node:util";
import { type ExperimentResult, formatProblem, type Results } from "../harness/formats/results.ts";
import { cardsOf } from "../reports/scorecard.ts";
import { isBad, runsOf, type Shown, shown, totalsOf, verdictsOf } from "../reports/verdicts.ts";
import { count } from "../support/words.ts";

const COLOURS = {
  pass: "green",
  differs: "yellow",
  fail: "red",
  error: "magenta",
  inconclusive: "cyan",
} as const;

/** Users' text must not be able to move the cursor, start a line, or command a CI runner. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ").replaceAll("##[", "## [");
}

export function badge(status: Shown, width = 7): string {
  const word = status.padEnd(width);
  const coloured = Deno.stdout.isTerminal() && !Deno.noColor && Deno.env.get("TERM") !== "dumb";
  return coloured ? styleText(COLOURS[status], word, { validateStream: false }) : word;
}

/** The experiment, and below it each of its problems, checks and controls. */
export function verdictLines(experiment: ExperimentResult): string[] {
  const { id, title, problems } = experiment, runs = runsOf(experiment);
  const row = (own: Shown, text: string): string => `  ${badge(own)} ${plain(text)}`;
  const cached = runs.filter((run) => run.cached).length;
  const mark = cached > 0 ? ` (${cached} of ${count(runs.length, "run")} cached)` : "";
  return [
    `${badge(shown(experiment))} ${plain(id.endsWith(title) ? id : `${id}: ${title}`)}${mark}`,
    ...problems.map((problem) => row("error", formatProblem(problem))),
    ...verdictsOf(experiment).filter(({ subject }) => subject !== "problem")
      .map((one) => row(shown(one), `${one.name}: ${one.message}`)),
  ];
}

export function warnSkipped(what: string): void {
  console.error(`Passed over: ${plain(what)}`);
}

export function inColumns(rows: readonly string[][]): string[] {
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  return rows.map((row) =>
    plain(row.map((cell, c) => cell.padEnd(widths[c])).join("  ")).trimEnd()
  );
}

/** The standard suite's cards, in columns. */
function cardLines(results: Results): string[] {
  return cardsOf(results).flatMap(({ title, rows }) => ["", plain(title), ...inColumns(rows)]);
}

export function summaryLines(results: Results): string[] {
  return [
    ...cardLines(results),
    "",
    ...results.experiments.filter(isBad).map((one) => `${badge(shown(one))} ${plain(one.id)}`),
    ...totalsOf(results).map(plain),
  ];
}
