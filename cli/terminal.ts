/** Verdicts as lines of text. */

import { styleText } from "node:util";
import type { ExperimentResult, Results, Status } from "../harness/results.ts";
import { formatProblem } from "../harness/source.ts";
import { count } from "../support/words.ts";

const COLOURS = { pass: "green", differs: "yellow", fail: "red", error: "magenta" } as const;

/** Users' text must not be able to move the cursor or start a line of its own. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}

export function badge(status: Status, width = 7): string {
  const word = status.padEnd(width);
  const coloured = Deno.stdout.isTerminal() && !Deno.noColor;
  return coloured ? styleText(COLOURS[status], word, { validateStream: false }) : word;
}

/** The experiment, and below it each of its problems, checks and controls. */
export function verdictLines(
  { id, title, status, problems, runs, checks, controls }: ExperimentResult,
): string[] {
  const row = (own: Status, text: string): string => `  ${badge(own)} ${plain(text)}`;
  const untold = runs.filter(({ message }) =>
    message && ![...checks, ...problems].some((told) => told.message.includes(message))
  );
  return [
    `${badge(status)} ${plain(id.endsWith(title) ? id : `${id}: ${title}`)}`,
    ...problems.map((problem) => row("error", formatProblem(problem))),
    ...untold.map(({ label, message }) => row("error", `run ${label}: ${message}`)),
    ...checks.map(({ status, name, message }) => row(status, `${name}: ${message}`)),
    ...controls.map(({ status, name, message }) => row(status, `control ${name}: ${message}`)),
  ];
}

export function summaryLines({ experiments, provenance }: Results): string[] {
  const tally = (items: { status: Status }[]): string =>
    (Object.keys(COLOURS) as Status[]).map((status) =>
      `${items.filter((item) => item.status === status).length} ${status}`
    ).join(", ");
  const [checks, controls] = [
    experiments.flatMap((one) => one.checks),
    experiments.flatMap((one) => one.controls),
  ];
  const runs = experiments.flatMap((one) => [one, ...one.controls].flatMap(({ runs }) => runs));
  const bad = experiments.filter(({ status }) => status === "fail" || status === "error");
  return [
    "",
    ...bad.map(({ id, status }) => `${badge(status)} ${plain(id)}`),
    `${count(experiments.length, "experiment")} in ${provenance.seconds.toFixed(1)} s: ${
      tally(experiments)
    }`,
    `${count(checks.length, "check")}: ${tally(checks)}`,
    `${count(controls.length, "control")}: ${
      controls.filter(({ status }) => status === "pass").length
    } rejected as they should be`,
    `${count(runs.length, "run")}: ${runs.filter(({ cached }) => cached).length} cached`,
  ];
}
