/** Papers against properties. */

import type { VNode } from "preact";
import { PROPERTIES } from "../../harness/formats/results.ts";
import { capitalised } from "../format.ts";
import { type Group, paperPath, useReport } from "../report.ts";
import type { Standing } from "../standing.ts";
import { ledgerOf } from "./ledger.tsx";
import { Counts } from "./verdict.tsx";

const HEADINGS: Record<string, string> = {
  "well-balancing": "Well-balancing",
  superconvergence: "Super\u00adconvergence",
  published: "Printed values",
  regression: "Fixtures",
};

export function headingOf(property: string): string {
  return HEADINGS[property] ?? capitalised(property);
}

function verdictsOf({ experiments }: Group, column: string): { status: Standing }[] {
  return column === "controls"
    ? experiments.flatMap(({ controls }) => controls)
    : experiments.flatMap(({ checks }) => checks).filter(({ property }) => property === column);
}

function Row({ group, columns }: { group: Group; columns: string[] }): VNode {
  const { report, href } = useReport(), { key, name, solver, paper, experiments } = group;
  const unjudged = experiments.filter(({ checks }) => checks.length === 0).length;
  const items = paper ? ledgerOf(report, paper).filter(({ beyond }) => !beyond) : [];
  const run = items.filter(({ status }) =>
    !["not covered", "not run", "partly run"].includes(status)
  );
  return (
    <tr>
      <th scope="row">
        {paper ? <a href={href(paperPath(paper))}>{name}</a> : name}
        <small>
          {[solver, paper && `${run.length} of ${items.length} items judged`].filter(Boolean)
            .join(" · ")}
        </small>
        {unjudged > 0 && <span class="count error">{unjudged} malformed</span>}
      </th>
      {columns.map((column) => {
        const verdicts = verdictsOf(group, column);
        return (
          <td key={column} data-l={headingOf(column)}>
            {verdicts.length > 0 && (
              <a href="#experiments" data-group={key} data-property={column}>
                <Counts of={verdicts} />
              </a>
            )}
          </td>
        );
      })}
    </tr>
  );
}

export function Matrix(): VNode {
  const { groups } = useReport().report;
  const columns = [...PROPERTIES, "controls"].filter((column) =>
    groups.some((group) => verdictsOf(group, column).length > 0)
  );
  return (
    <div class="scroll" tabindex={0} role="group" aria-label="Verdicts by paper and property">
      <table class="matrix">
        <thead>
          <tr>
            <th scope="col">Paper</th>
            {columns.map((column) => <th key={column} scope="col">{headingOf(column)}</th>)}
          </tr>
        </thead>
        <tbody>
          {groups.map((group) => <Row key={group.key} group={group} columns={columns} />)}
        </tbody>
      </table>
    </div>
  );
}
