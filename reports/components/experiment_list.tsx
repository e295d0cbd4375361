/** A list of experiments, failures first, which the islands can filter. */

import type { VNode } from "preact";
import { type ExperimentResult, PROPERTIES } from "../../harness/formats/results.ts";
import { type Group, useReport } from "../report.ts";
import { claimsOf, failuresFirst, WORST_FIRST } from "../standing.ts";
import { shown } from "../verdicts.ts";
import { headingOf } from "./matrix.tsx";
import { Badge, Counts } from "./verdict.tsx";

function propertiesOf({ checks, controls }: ExperimentResult): string[] {
  const own = new Set(checks.map(({ property }) => property));
  return [...own, ...controls.length > 0 ? ["controls"] : []];
}

function Choice({ name, all, options }: { name: string; all: string; options: string[][] }): VNode {
  return (
    <select name={name} aria-label={`Filter by ${name === "group" ? "paper" : name}`}>
      <option value="">{all}</option>
      {options.map(([value, text]) => <option key={value} value={value}>{text}</option>)}
    </select>
  );
}

/** Hidden until its island shows it, since it does nothing without scripts. */
export function Filter({ groups }: { groups: Group[] }): VNode {
  const present = groups.flatMap(({ experiments }) => experiments.flatMap(propertiesOf));
  const properties = [...PROPERTIES, "controls"].filter((one) => present.includes(one));
  const papers = groups.map(({ key, name, solver, paper }) => [
    key,
    paper || !solver ? name : `${name}: ${solver}`,
  ]);
  return (
    <form class="filter" role="search" hidden>
      <input type="search" name="text" placeholder="Search titles and claims" aria-label="Search" />
      <Choice name="group" all="All papers" options={papers} />
      <Choice
        name="property"
        all="All properties"
        options={properties.map((p) => [p, headingOf(p)])}
      />
      <Choice name="verdict" all="All verdicts" options={WORST_FIRST.map((s) => [s, s])} />
      <output />
    </form>
  );
}

export function ExperimentList({ groups }: { groups: Group[] }): VNode {
  const { report, href } = useReport();
  const rows = failuresFirst(
    groups.flatMap((group) => group.experiments.map((one) => ({ status: one.status, one, group }))),
  );
  return (
    <table class="experiments">
      <thead>
        <tr>
          {["Verdict", "Experiment", "Source", "Claims", "Controls"].map((name) => (
            <th key={name}>{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ one, group }, i) => (
          <tr
            key={i}
            data-group={group.key}
            data-property={propertiesOf(one).join(" ")}
            data-verdict={one.status}
            data-text={[group.name, ...one.checks.flatMap(({ claim, at }) => [claim, at])].join(
              " ",
            )}
          >
            <td>
              <Badge status={shown(one)} />
            </td>
            <td>
              <a href={href(report.pathOf(one))}>{one.title}</a> <small>{one.id}</small>
            </td>
            <td>
              {[!group.paper && one.source?.paper, one.source?.at].filter(Boolean).join(", ")}
            </td>
            <td data-l="Claims">{one.checks.length > 0 && <Counts of={claimsOf([one])} />}</td>
            <td data-l="Controls">{one.controls.length > 0 && <Counts of={one.controls} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
