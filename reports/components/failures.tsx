/** What went wrong, and what differs, across experiments. */

import type { VNode } from "preact";
import type { ExperimentResult, Problem } from "../../harness/formats/results.ts";
import { capitalised } from "../format.ts";
import { useReport } from "../report.ts";
import { worstFirst } from "../standing.ts";
import { isBad, shown, type Verdict, verdictsOf } from "../verdicts.ts";
import { anchorOf, Entry } from "./check.tsx";
import { Meta, Section } from "./layout.tsx";

/** One cause often fails every check; the experiment's own page has them all. */
const MOST_LISTED = 4;

export function placeOf({ file, line, key }: Omit<Problem, "message">): string {
  return `${file}:${line}${key && `, ${key}`}`;
}

/** What a verdict is about, and the place on its experiment's page that has the evidence. */
function subjectOf(verdict: Verdict, { file }: ExperimentResult): [what: string, anchor: string] {
  const { subject, name, claim, line } = verdict;
  if (subject === "problem") return [placeOf({ file, line, key: name }), "problems"];
  return subject === "run"
    ? [capitalised(name), "runs"]
    : [claim ?? capitalised(name), anchorOf(verdict)];
}

export function Failures({ of }: { of: readonly ExperimentResult[] }): VNode | null {
  const { report, href } = useReport(), failed = worstFirst(of.filter(isBad));
  if (failed.length === 0) return null;
  return (
    <Section title={failed.every((one) => one.inconclusive) ? "Not settled" : "Failures"}>
      {failed.map((experiment, i) => {
        const address = href(report.pathOf(experiment)),
          faults = verdictsOf(experiment).filter(isBad);
        const more = faults.length - MOST_LISTED;
        return (
          <Entry key={i} status={shown(experiment)}>
            <h3>
              <a href={address}>{experiment.title}</a>
            </h3>
            <Meta items={[experiment.id, more > 0 && `${more} more on its page`]} />
            <ul class="faults">
              {faults.slice(0, MOST_LISTED).map((fault, j) => {
                const [what, anchor] = subjectOf(fault, experiment);
                return (
                  <li key={j}>
                    <a href={`${address}#${anchor}`}>{what}</a> {fault.message}
                  </li>
                );
              })}
            </ul>
          </Entry>
        );
      })}
    </Section>
  );
}
