/** A comparison as Markdown for a pull request: the worst first, and short whatever has changed. */

import type { Comparison, Grade, Move, VerdictChange } from "../harness/formats/comparison.ts";
import type { Provenance } from "../harness/formats/results.ts";
import { count, figure } from "../support/words.ts";
import { escape, line } from "./markdown.ts";

/** GitHub takes a comment of 65,536 characters, and a reader far fewer. */
const MOST_BYTES = 24_000, MOST_ROWS = 10, LONGEST_CELL = 200;

/** Less than this change of a time is the machine's doing as often as the code's. */
const SLOWER = 1.25, SECONDS = 0.2;

interface Table {
  title: string;
  columns: string[];
  rows: string[][];
  /** Those that decide the exit code get three times the room. */
  grave?: boolean;
}

/** In a comment, a user's text must not call a person by name either. */
function text(raw: string): string {
  const short = raw.length > LONGEST_CELL ? `${raw.slice(0, LONGEST_CELL)}...` : raw;
  return escape(short).replaceAll("@", "@&#8203;");
}

function grade(one?: Grade): string {
  return one === "pass" || one === "differs" ? one : one ? `**${one}**` : "";
}

function verdictRow({ experiment, name, before, after, message }: VerdictChange): string[] {
  const verdict = [before, after].filter(Boolean).map(grade).join(" → ");
  return [text(experiment), name ? text(name) : "(all)", verdict, text(message)];
}

/** Both values, with the digits that tell them apart. */
function fromTo({ before, after }: Move): string {
  let digits = 3;
  while (digits < 16 && before !== after && figure(before, digits) === figure(after, digits)) {
    digits++;
  }
  return `${figure(before, digits)} → ${figure(after, digits)}`;
}

function percent(share: number): string {
  return `${figure(100 * share, 2)}%`;
}

function growthOf({ before, after }: Move): string {
  const ratio = Math.abs(after / before);
  if (ratio === Infinity) return "from 0";
  if (ratio >= 2 || ratio <= 0.5) return `× ${figure(ratio)}`;
  return `${ratio > 1 ? "+" : ""}${percent(ratio - 1)}`;
}

/** A row for the first of each check's or experiment's moves, or with `all` for every one. */
function moveRows(moves: Move[], all: boolean, last: (move: Move) => string[]): string[][] {
  const groups = Map.groupBy(
    moves,
    ({ experiment, name, loss }, i) => all ? i : JSON.stringify([experiment, name, loss > 0]),
  );
  return [...groups.values()].map(([move, ...rest]) => [
    text(move.experiment),
    ...move.name === undefined ? [] : [text(move.name)],
    text(move.run ? `${move.quantity} for ${move.run}` : move.quantity) +
    (rest.length > 0 ? ` (and ${rest.length} more)` : ""),
    fromTo(move),
    ...last(move),
  ]);
}

function requiredOf({ required }: Move): string {
  return [...new Set(required)].map(text).join(" → ");
}

function tablesOf(found: Comparison, all: boolean): Table[] {
  const verdicts = (title: string, changes: VerdictChange[], grave = false): Table => (
    { title, columns: ["Check", "Verdict", "Detail"], rows: changes.map(verdictRow), grave }
  );
  const errors = (title: string, moves: Move[]): Table => ({
    title,
    columns: ["Error", "Value", "Change"],
    rows: moveRows(moves, all, (move) => [growthOf(move)]),
  });
  const isFailing = ({ after }: VerdictChange): boolean => after !== "pass" && after !== "differs";
  const times = found.times.filter(({ before, after }) =>
    Math.abs(after - before) > SECONDS && Math.max(after / before, before / after) > SLOWER
  );
  return [
    verdicts("Verdicts that got worse", found.worse, true),
    verdicts("Gone", found.gone, true),
    verdicts("Added, and failing", found.added.filter(isFailing)),
    {
      title: "Checks that ask less, or something else",
      columns: ["Check", "Before", "Now"],
      rows: found.weakened.map((one) =>
        [one.experiment, one.name!, one.before, one.after].map(text)
      ),
    },
    {
      title: "Orders that moved",
      columns: ["Check", "Quantity", "Value", "Required"],
      rows: moveRows(found.orders, all, (move) => [requiredOf(move)]),
    },
    errors("Errors that grew", found.errors.filter(({ loss }) => loss > 0)),
    {
      title: "Margins that shrank",
      columns: ["Check", "Quantity", "Value", "Required", "Margin lost"],
      rows: moveRows(found.margins, all, (move) => [
        requiredOf(move),
        move.loss < Infinity ? percent(move.loss) : "there was none",
      ]),
    },
    {
      title: "Runs whose bits changed",
      columns: ["Runs", "Which"],
      rows: found.bits.map(({ experiment, runs, of }) => [
        text(experiment),
        `${runs.length} of ${of}`,
        all ? runs.map(text).join("; ") : runs.length === of ? "all" : text(runs.join("; ")),
      ]),
    },
    verdicts("Other verdicts that changed", found.better),
    errors("Errors that fell", found.errors.filter(({ loss }) => loss <= 0)),
    verdicts("Added", found.added.filter((one) => !isFailing(one))),
    {
      title: "Renamed",
      columns: ["Before", "Now"],
      rows: found.renamed.map((one) => [one.experiment, one.before, one.after].map(text)),
    },
    {
      title: "Times",
      columns: ["Seconds", "Ratio"],
      rows: times.map(({ experiment, before, after }) => [
        text(experiment),
        `${figure(before)} → ${figure(after)}`,
        `× ${figure(after / before, 2)}`,
      ]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

function headlineOf(found: Comparison): string {
  const { worse, gone, added, better, weakened, orders, errors, margins, bits, compared } = found;
  const whole = gone.filter(({ name }) => name === undefined).length;
  const losses = [
    worse.length > 0 && `${count(worse.length, "verdict")} got worse`,
    whole > 0 && `the checks of ${count(whole, "experiment")} vanished`,
    gone.length > whole && `${count(gone.length - whole, "check")} vanished`,
  ].filter(Boolean);
  if (losses.length > 0) return losses.join(", ");
  if (compared.experiments === 0) return "the results have no experiment in common";
  if ([added, better, weakened, orders, errors, margins].some(({ length }) => length > 0)) {
    return "no verdict got worse";
  }
  if (compared.runs === 0) return "no verdict changed";
  return bits.length > 0 ? "bits changed, but no verdict, order or error" : "nothing changed";
}

function originOf({ commit, dirty, started }: Provenance): string {
  if (!commit) return `the call of ${started.slice(0, 19).replace("T", " ")} UTC`;
  return `commit ${commit.slice(0, 10)}${dirty ? " with changes" : ""}`;
}

function factsOf({ provenance, compared, notes, bits, times }: Comparison): string[] {
  const sum = (key: "runs" | "before" | "after"): number =>
    times.reduce((total, one) => total + one[key], 0);
  const changed = bits.reduce((total, { runs }) => total + runs.length, 0);
  return [
    `From ${provenance.map(originOf).join(" to ")}.`,
    `In both: ${count(compared.experiments, "experiment")} and ${count(compared.checks, "check")}.`,
    ...compared.runs > 0
      ? [`Same bits: ${compared.runs - changed} of ${count(compared.runs, "run")}.`]
      : [],
    ...times.length > 0
      ? [
        `Stepping took ${figure(sum("before"))} s, then ${figure(sum("after"))} s, in the ` +
        `${count(sum("runs"), "run")} that both calls solved.`,
      ]
      : [],
    ...notes,
  ];
}

function section({ title, columns, rows, grave }: Table, most: number): string {
  const heads = ["Experiment", ...columns], shown = rows.slice(0, grave ? 3 * most : most);
  const table = [heads, heads.map(() => "---"), ...shown].map(line).join("\n");
  const left = rows.length - shown.length;
  const rest = left > 0 ? `\n\nAnd ${left} more; \`compare --all\` lists them.` : "";
  return `## ${title}\n\n${table}${rest}`;
}

/** With `all`, no row is left out or stands for several. */
export function markdownOfComparison(found: Comparison, { all = false } = {}): string {
  const tables = tablesOf(found, all);
  const facts = factsOf(found).map((fact) => `- ${escape(fact).replaceAll("@", "@&#8203;")}`);
  for (let most = all ? Infinity : MOST_ROWS;; most--) {
    const sections = tables.map((table) => section(table, most));
    const blocks = [`# Stillwater: ${headlineOf(found)}`, facts.join("\n"), ...sections];
    const markdown = `${blocks.join("\n\n")}\n`;
    if (all || most === 1 || new TextEncoder().encode(markdown).length <= MOST_BYTES) {
      return markdown;
    }
  }
}
