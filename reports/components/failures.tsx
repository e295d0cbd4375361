/** What went wrong, and what differs, across experiments. */

import type { VNode } from "preact";
import type { ExperimentResult, Problem, Status } from "../../harness/results.ts";
import { useReport } from "../report.ts";
import { isFailure, worstFirst } from "../standing.ts";
import { checkAnchor, claimOf, controlAnchor, Entry } from "./check.tsx";
import { Meta, Section } from "./layout.tsx";

/** One cause often fails every check; the experiment's own page has them all. */
const MOST_LISTED = 4;

interface Fault {
  status: Status;
  what: string;
  message: string;
  anchor: string;
}

export function placeOf({ file, line, key }: Problem): string {
  return `${file}:${line}${key && `, ${key}`}`;
}

function faultsOf(experiment: ExperimentResult): Fault[] {
  const { problems, runs, checks, controls } = experiment;
  const faults: Fault[] = [
    ...problems.map((problem) => ({
      status: "error" as const,
      what: placeOf(problem),
      message: problem.message,
      anchor: "problems",
    })),
    ...checks.filter(isFailure).map((check) => ({
      ...check,
      what: claimOf(check),
      anchor: checkAnchor(experiment, check),
    })),
    ...controls.filter(isFailure).map((control) => ({
      ...control,
      what: `Control: ${control.name}`,
      anchor: controlAnchor(experiment, control),
    })),
  ];
  if (faults.length > 0) return faults;
  return runs.filter(({ status }) => status === "error").map(({ label, message = "" }) => ({
    status: "error",
    what: `The run ${label} broke down`,
    message,
    anchor: "runs",
  }));
}

export function Failures({ of }: { of: readonly ExperimentResult[] }): VNode | null {
  const { report, href } = useReport(), failed = worstFirst(of.filter(isFailure));
  if (failed.length === 0) return null;
  return (
    <Section title="Failures">
      {failed.map((experiment, i) => {
        const address = href(report.pathOf(experiment)), faults = faultsOf(experiment);
        const more = faults.length - MOST_LISTED;
        return (
          <Entry key={i} status={experiment.status}>
            <h3>
              <a href={address}>{experiment.title}</a>
            </h3>
            <Meta items={[experiment.id, more > 0 && `${more} more on its page`]} />
            <ul class="faults">
              {faults.slice(0, MOST_LISTED).map(({ what, message, anchor }, j) => (
                <li key={j}>
                  <a href={`${address}#${anchor}`}>{what}</a> {message}
                </li>
              ))}
            </ul>
          </Entry>
        );
      })}
    </Section>
  );
}
