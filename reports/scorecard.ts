/** The standard suite's results, as cases against codes. */

import type { ChartFigure } from "../harness/formats/figure.ts";
import type { ExperimentResult, Results } from "../harness/formats/results.ts";
import type { Figures } from "../harness/formats/suite.ts";
import { count } from "../support/words.ts";
import type { ChartSpec, Line } from "./charts/spec.ts";
import { scientific } from "./format.ts";
import { shown } from "./verdicts.ts";

const brief = (value: number): string => scientific(value, 2);

export const FIGURES: [keyof Figures, string, (value: number) => string][] = [
  ["error", "Error", brief],
  ["order", "Order", (value) => value.toFixed(2)],
  ["mass", "Drift of mass", brief],
  ["depth", "Least depth", brief],
  ["energy", "Rise of energy", brief],
];

/** How one code stands in one case. With neither, another shard or another call has it. */
export interface Mark {
  code: string;
  result?: ExperimentResult;
  /** Why it was not run. */
  skipped?: string;
}

export interface Row {
  name: string;
  title: string;
  marks: Mark[];
}

export function rowsOf({ suite, experiments }: Results): Row[] {
  return (suite?.cases ?? []).map(({ name, title }) => ({
    name,
    title,
    marks: suite!.codes.map(({ name: code, skipped }) => ({
      code,
      result: experiments.find((one) => one.suite?.code === code && one.suite.case === name),
      skipped: skipped.find((one) => one.case === name)?.reason,
    })),
  }));
}

export function verdictOf({ result, skipped }: Mark): string {
  if (!result) return skipped ? "skipped" : "not run";
  return result.status === "differs" ? "known fault" : shown(result);
}

/** Why a case was skipped, or which of its checks did not pass. */
export function noteOf({ result, skipped }: Mark): string {
  const faults = result?.checks.filter(({ status }) => status !== "pass") ?? [];
  return skipped ?? faults.map(({ name }) => name).join(", ");
}

export function tallyOf(marks: Mark[]): string {
  const ran = marks.flatMap(({ result }) => result ?? []);
  const having = (status: string): number => ran.filter((one) => one.status === status).length;
  const others = [
    [having("differs"), "with known faults"],
    [marks.filter(({ skipped }) => skipped).length, "skipped"],
    [marks.filter(({ skipped, result }) => !skipped && !result).length, "not in this report"],
  ].flatMap(([n, what]) => n ? `${n} ${what}` : []);
  return [`passes ${having("pass")} of ${count(ran.length, "case")}`, ...others].join(", ");
}

/** Each code's card as text: its title, and its rows under a row of headings. */
export function cardsOf(results: Results): { title: string; rows: string[][] }[] {
  const rows = rowsOf(results);
  return (results.suite?.codes ?? []).map(({ name }, index) => {
    const marks = rows.map((row) => row.marks[index]);
    const lines = marks.map((mark, r) => [
      rows[r].name,
      verdictOf(mark),
      ...FIGURES.map(([key, , format]) => {
        const value = mark.result?.suite?.[key];
        return value === undefined ? "" : format(value);
      }),
      noteOf(mark),
    ]);
    const headings = ["Case", "Verdict", ...FIGURES.map(([, heading]) => heading), "Note"];
    return { title: `${name} ${tallyOf(marks)}`, rows: [headings, ...lines] };
  });
}

/** An empty curve keeps a code's colour the same from chart to chart. */
function curvesOf({ marks }: Row, of: (result: ExperimentResult) => Line | undefined): Line[] {
  return marks.map(({ code, result }) => ({ x: [], y: [], ...result && of(result), label: code }));
}

/** For a case on a line: every code's finest run over the exact solution, in each of its charts. */
export function profilesOf(row: Row): ChartSpec[] {
  const chartsOf = (result?: ExperimentResult): ChartFigure[] =>
    result?.figures.filter((figure) => figure.kind === "chart") ?? [];
  // A curve that is all but flat is drawn less an offset, which its axis names.
  const axes = Map.groupBy(row.marks.flatMap(({ result }) => chartsOf(result)), ({ y }) => y);
  return [...axes.values()].map(([{ title, x, y, curves }]) => ({
    title,
    x: { label: x },
    y: { label: y },
    curves: [
      ...curvesOf(
        row,
        (result) => chartsOf(result).find((one) => one.y === y)?.curves.find(({ role }) => !role),
      ),
      ...curves.filter(({ role }) => role),
    ],
  }));
}

/** Each grid is a point. A case with one grid, or with no error to speak of, has no such chart. */
export function costOf(row: Row): ChartSpec[] {
  const curves = curvesOf(row, ({ runs }) => {
    const timed = runs.filter(({ seconds, metrics }) => seconds > 0 && metrics["error.h.l1"] > 0);
    const y = timed.map(({ metrics }) => metrics["error.h.l1"]);
    return { label: "", x: timed.map(({ seconds }) => seconds), y };
  });
  if (curves.every(({ x }) => x.length < 2)) return [];
  return [{
    title: "Error against time taken",
    x: { label: "seconds", log: true },
    y: { label: "mean error of h", log: true },
    marks: true,
    curves,
  }];
}
