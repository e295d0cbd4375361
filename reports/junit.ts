/** junit.xml: a suite for each experiment, and a case for each check, control and problem. */

import type { ExperimentResult, Results } from "../harness/formats/results.ts";
import { runsOf, type Verdict, verdictsOf } from "./verdicts.ts";

/** A claim that is known not to hold is no pass, and no reason to fail a build. */
const ELEMENTS = { differs: "skipped", fail: "failure", error: "error" } as const;

/** XML 1.0 has no way to write most control characters, or half a surrogate pair. */
function escape(text: string): string {
  return text.toWellFormed().replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Record<string, string | number>, inner = ""): string {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(`${value}`)}"`);
  return `<${name}${list.join("")}>${inner}</${name}>`;
}

function countsOf(verdicts: Verdict[]): Record<string, number> {
  const having = (status: string): number => verdicts.filter((one) => one.status === status).length;
  return {
    tests: verdicts.length,
    failures: having("fail"),
    errors: having("error"),
    skipped: having("differs"),
  };
}

function testCase({ id, file }: ExperimentResult, verdict: Verdict): string {
  const { name, status, message, line, claim, differs } = verdict;
  const text = [`${file}:${line}`, claim, message, differs].flatMap((part) => part ?? []);
  const inner = status === "pass"
    ? element("system-out", {}, escape(message))
    : element(ELEMENTS[status], {
      message: status === "differs"
        ? `differs: ${differs}`
        : verdict.inconclusive
        ? `inconclusive: ${message}`
        : message,
    }, text.map(escape).join("\n"));
  return element("testcase", { classname: id, name, file, line }, inner);
}

function testSuite(experiment: ExperimentResult): string {
  const verdicts = verdictsOf(experiment);
  const seconds = runsOf(experiment).reduce((sum, run) => sum + run.seconds, 0);
  return element(
    "testsuite",
    { name: experiment.id, ...countsOf(verdicts), time: seconds.toFixed(3) },
    `${verdicts.map((verdict) => `\n    ${testCase(experiment, verdict)}`).join("")}\n  `,
  );
}

/** The standard suite's cases that a code cannot do. Of several shards, the first lists them. */
function skippedCases({ suite, provenance: { shard } }: Results): string[] {
  return (shard && shard.index > 1 ? [] : suite?.codes ?? []).flatMap((code) =>
    code.skipped.map(({ case: name, reason }) => {
      const id = `${code.name}/${name}`, skipped = element("skipped", { message: reason });
      return element(
        "testsuite",
        { name: id, ...countsOf([]), tests: 1, skipped: 1 },
        element("testcase", { classname: id, name }, skipped),
      );
    })
  );
}

export function junitOf(results: Results): string {
  const { experiments, provenance } = results, skipped = skippedCases(results);
  const counts = countsOf(experiments.flatMap(verdictsOf));
  counts.tests += skipped.length;
  counts.skipped += skipped.length;
  const suites = element(
    "testsuites",
    { name: "stillwater", ...counts, time: provenance.seconds.toFixed(3) },
    `${[...experiments.map(testSuite), ...skipped].map((suite) => `\n  ${suite}`).join("")}\n`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${suites}\n`;
}
