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

const BADGE = 7;

/** Users' text must not be able to move the cursor, start a line, or command a CI runner. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ").replaceAll("##[", "## [");
}

export function badge(status: Shown, width = BADGE): string {
  const word = status.padEnd(width);
  const coloured = Deno.stdout.isTerminal() && !Deno.noColor && Deno.env.get("TERM") !== "dumb";
  return coloured ? styleText(COLOURS[status], word, { validateStream: false }) : word;
}

/** A log has no width, so that a message stays whole on its line, where a search finds it. */
export function terminalWidth(): number {
  return Deno.stdout.isTerminal() ? Math.max(Deno.consoleSize().columns || 80, 40) : Infinity;
}

/** Breaks at spaces, and loses no word. One that is too long, such as a path, stays whole. */
function wrapped(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?<=\\S)(?= |$)|\\S+`, "g")) ?? [];
}

function row(indent: string, status: Shown, text: string, width: number): string[] {
  const margin = " ".repeat(indent.length + Math.max(status.length, BADGE) + 1);
  return wrapped(plain(text), width - margin.length).map((line, i) =>
    i === 0 ? `${indent}${badge(status)} ${line}` : margin + line
  );
}

/** Only the title gives way to a narrow terminal. */
function headline(experiment: ExperimentResult, width: number): string[] {
  const { id, title } = experiment, runs = runsOf(experiment), status = shown(experiment);
  const cached = runs.filter((run) => run.cached).length;
  const mark = cached > 0 ? ` (${cached} of ${count(runs.length, "run")} cached)` : "";
  const room = width - Math.max(status.length, BADGE) - ` ${id}: ${mark}`.length;
  const fitted = title.length <= room ? title : `${title.slice(0, room - 3).trimEnd()}...`;
  const name = id.endsWith(title) || (fitted !== title && room < 12) ? id : `${id}: ${fitted}`;
  return row("", status, name + mark, width);
}

export interface Detail {
  /** Every check and control, and not only those that fail. */
  verbose?: boolean;
  /** Set when fixtures are written. Their verdicts then say what changed. */
  update?: string;
}

/** A line for the experiment, and below it what fails, with its file and line. */
export function verdictLines(
  experiment: ExperimentResult,
  { verbose, update }: Detail = {},
  width: number = terminalWidth(),
): string[] {
  const { file, problems, checks } = experiment;
  const fixture = update ? checks.find(({ kind }) => kind === "regression") : undefined;
  const told = verdictsOf(experiment).filter((one) =>
    one.subject !== "problem" && (verbose || isBad(one) || one.name === fixture?.name)
  );
  return [
    ...headline(experiment, width),
    ...problems.flatMap((problem) => row("  ", "error", formatProblem(problem), width)),
    ...told.flatMap((one) => {
      const place = isBad(one) ? `${file}:${one.line}: ` : "";
      return row("  ", shown(one), `${place}${one.name}: ${one.message}`, width);
    }),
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

export function summaryLines(results: Results, width: number = terminalWidth()): string[] {
  const fitted = (line: string): string[] => wrapped(line, width);
  return [
    ...cardLines(results).flatMap(fitted),
    "",
    ...results.experiments.filter(isBad).flatMap((one) => row("", shown(one), one.id, width)),
    ...totalsOf(results).map(plain).flatMap(fitted),
  ];
}
