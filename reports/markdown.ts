/** summary.md: the verdicts in brief, for a CI job's page or a pull request. */

import { exitCodeOf, type Results } from "../harness/formats/results.ts";
import { cardsOf } from "./scorecard.ts";
import { isBad, runsOf, type Shown, shown, totalsOf, verdictsOf } from "./verdicts.ts";

const HEADLINES = ["no check failed", "a check failed or a run broke down", "bad input"];
/** GitHub shows no summary of more than 1 MiB. */
const MOST_ROWS = 300, LONGEST_CELL = 400;

/** Text that starts no markup, link, formula or table cell. */
export function escape(text: string): string {
  const short = text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}...` : text;
  return short.toWellFormed().replace(/\p{Cc}+/gu, " ").replace(/[\\`*_[\]|~$]/g, "\\$&")
    .replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function line(cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}

function section(title: string, columns: string[], rows: [Shown, ...string[]][]): string[] {
  if (rows.length === 0) return [];
  const heads = ["Status", ...columns], left = rows.length - MOST_ROWS;
  const body = rows.slice(0, MOST_ROWS).map(([status, ...cells]) =>
    line([
      status === "pass" || status === "differs" ? status : `**${status}**`,
      ...cells.map(escape),
    ])
  );
  return [
    `## ${title}`,
    [line(heads), line(heads.map(() => "---")), ...body].join("\n"),
    ...left > 0 ? [`The report has ${left} more.`] : [],
  ];
}

export function markdownOf(results: Results): string {
  const { experiments, provenance: { profile, versions, commit, dirty } } = results;
  const verdicts = experiments.flatMap((experiment) =>
    verdictsOf(experiment).map((verdict) => ({ ...verdict, experiment }))
  );
  const at = commit ? `, at commit ${commit.slice(0, 10)}${dirty ? " with changes" : ""}` : "";
  const blocks = [
    `# Stillwater: ${HEADLINES[exitCodeOf(results)]}`,
    totalsOf(results).map((total) => `- ${escape(total)}`).join("\n"),
    ...cardsOf(results).flatMap(({ title, rows: [heads, ...rows] }) => [
      `## ${escape(title)}`,
      [heads, heads.map(() => "---"), ...rows].map((row) => line(row.map(escape))).join("\n"),
    ]),
    ...section(
      "Failures",
      ["Experiment", "What", "Where", "Message"],
      verdicts.filter(isBad).map((
        { experiment: { id, file }, name, line, message, ...one },
      ) => [shown(one), id, name, `${file}:${line}`, message]),
    ),
    ...section(
      "Claims that do not hold as stated",
      ["Experiment", "Check", "Reason"],
      verdicts.filter(({ status }) => status === "differs").map((
        { status, experiment, name, differs },
      ) => [status, experiment.id, name, differs ?? ""]),
    ),
    ...section(
      "Experiments",
      ["Experiment", "Title", "Checks passed", "Runs"],
      experiments.map((one) => [
        shown(one),
        one.id,
        one.title,
        `${one.checks.filter(({ status }) => status === "pass").length} of ${one.checks.length}`,
        `${runsOf(one).length}`,
      ]),
    ),
    escape(`Profile ${profile}, Stillwater ${versions.stillwater}${at}.`),
  ];
  return `${blocks.join("\n\n")}\n`;
}
