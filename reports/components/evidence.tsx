/** The numbers behind a verdict, as tables. */

import type { VNode } from "preact";
import type { CheckResult, Convergence, Finding } from "../../harness/formats/results.ts";
import { besideStated } from "../../support/curves.ts";
import { factored, joined } from "../../support/labels.ts";
import { count, figure } from "../../support/words.ts";
import { nameOf } from "../charts/convergence.ts";
import { capitalised, measured, scientific } from "../format.ts";
import { heading } from "../words.ts";
import { type Cell, shown, Table, type TableProps } from "./table.tsx";

/** A longer table is folded, unless it shows a failure. */
const MOST_UNFOLDED = 8;
const MOST_ROWS = 48;

/** A table whose first column has the labels of runs. What they all share moves to the caption. */
function RunTable({ caption, columns, rows }: TableProps): VNode {
  const { common, own } = factored(rows.map(([label]) => String(label)));
  const short = rows.map(([label, ...rest]) => [own(String(label)), ...rest]);
  return <Table caption={joined(caption, common)} columns={columns} rows={short} />;
}

function holdsCell(holds: boolean, { status, inconclusive }: CheckResult): VNode {
  const miss = status === "differs" ? status : inconclusive ? "inconclusive" : "fail";
  return (
    <span class={`count ${holds ? "pass" : miss}`}>
      {holds ? "yes" : inconclusive ? "open" : "no"}
    </span>
  );
}

/** A quantity by its name, over the formula on which the verdict rests. */
function Named({ name, formula }: { name: string; formula: string }): VNode {
  return (
    <>
      {heading(name)} <code class="formula">{formula}</code>
    </>
  );
}

function quantityCell({ quantity, shown }: Finding): Cell {
  // A quantity that is a sentence already says no more than its name.
  if (!shown || shown.name === quantity || /^(the|minus) /.test(quantity)) {
    return heading(shown?.name ?? quantity);
  }
  return <Named name={shown.name} formula={quantity} />;
}

function valueOf(finding: Finding): Cell {
  if (finding.measured === null) return "no finite value";
  const { scale = 1, digits } = finding.shown ?? {}, value = finding.measured / scale;
  return digits ? shown(value, () => figure(value, digits)) : value;
}

/** Computed values beside stated ones. Where all are at gauges or at probes, those get a column. */
function PairTable({ check, findings }: { check: CheckResult; findings: Finding[] }): VNode {
  const { versus, by } = findings[0].shown!.pair!;
  // The two sides of a < Q < b are one row.
  const rows = [...Map.groupBy(findings, ({ run, quantity }) => `${run}\n${quantity}`).values()];
  const places = rows.map(([{ shown }]) => /^(.+) at (gauge|probe) (.+)$/.exec(shown!.name));
  const placed = places.every((place) => place && place[2] === places[0]![2]);
  const alike = placed && places.every((place) => place![1] === places[0]![1]);
  const cells = rows.map((sides, r): Cell[] => {
    const [{ run, measured: value, shown: words }] = sides,
      { computed, added, stated } = words!.pair!;
    const aim = stated - (added ?? 0);
    const size = value === null ? "no finite value" : value / (words!.scale ?? 1);
    return [
      run,
      placed ? places[r]![3] : undefined,
      alike ? undefined : placed ? heading(places[r]![1]) : quantityCell(sides[0]),
      shown(stated, (value) => figure(value, 7)),
      shown(computed, (value) => besideStated(value, aim)),
      shown(added, (value) => figure(value, 7)),
      by === "ratio" || typeof size !== "number" || computed >= aim ? size : -size,
      sides.map(({ shown, required }) => shown?.required ?? required).join(" and ") +
      (by === "ratio" ? "" : " in size"),
      holdsCell(sides.every(({ holds }) => holds), check),
    ];
  });
  const place = capitalised(places[0]?.[2] ?? "");
  return (
    <RunTable
      caption={alike ? heading(places[0]![1]) : `Computed beside ${versus}`}
      columns={[
        "Run",
        place,
        "Quantity",
        capitalised(versus),
        "Computed",
        "Added",
        capitalised(by),
        "Bound",
        "Holds",
      ]}
      rows={cells}
    />
  );
}

function ValueTable(
  { check, findings, caption }: { check: CheckResult; findings: Finding[]; caption: string },
): VNode {
  const fixture = check.kind === "regression";
  const rows = findings.map((finding): Cell[] => {
    const { run, measured, holds } = finding, scale = finding.shown?.scale;
    return [
      run,
      quantityCell(finding),
      fixture && measured !== null ? shown(measured, String) : valueOf(finding),
      finding.shown?.required ?? finding.required,
      scale && measured,
      scale,
      holdsCell(holds, check),
    ];
  });
  const bound = fixture ? "Fixture" : "Bound";
  const value = findings.every(({ shown }) => shown?.scale) ? "Measured / scale" : "Measured";
  const columns = ["Run", "Quantity", value, bound, "Absolute", "Scale", "Holds"];
  return <RunTable caption={caption} columns={columns} rows={rows} />;
}

function FindingsTables({ check, most }: { check: CheckResult; most: number }): VNode {
  const { findings, kind } = check, cut = findings.length > most;
  const listed = cut
    ? findings.toSorted((a, b) => Number(a.holds) - Number(b.holds)).slice(0, most)
    : findings;
  const what = kind === "regression" ? "Largest drift from the fixture" : "Measured and required";
  const families = [...Map.groupBy(listed, ({ shown }) => shown?.pair?.by)];
  return (
    <>
      {families.map(([by, own]) =>
        by
          ? <PairTable key={by} check={check} findings={own} />
          : <ValueTable key="values" check={check} findings={own} caption={what} />
      )}
      {cut && <p class="meta">{most} of {findings.length} comparisons, misses first</p>}
    </>
  );
}

function PrintedTable({ check }: { check: CheckResult }): VNode {
  const rows = check.findings.map((finding) => {
    const { run, printed, measured: value, required, holds } = finding;
    return [
      run,
      quantityCell(finding),
      shown(printed, (number) => figure(number, 8)),
      shown(value ?? undefined, (number) => measured(number, 5)) ?? "no finite value",
      shown(printed && value !== null ? value / printed : undefined, measured),
      required.replace(/the printed [^,]*/, "as printed"),
      holdsCell(holds, check),
    ];
  });
  const columns = ["Run", "Quantity", "Printed", "Measured", "Ratio", "Required", "Holds"];
  return <RunTable caption="Printed beside measured" columns={columns} rows={rows} />;
}

/** As papers print it: a row for each level, and for each quantity its error and order. */
export function ConvergenceTable({ convergence }: { convergence: Convergence[] }): VNode {
  const quantities = [...new Set(convergence.map(({ quantity }) => quantity))];
  const names = quantities.map((one) =>
    nameOf(convergence.find(({ quantity }) => quantity === one)!)
  );
  const rows = [...Map.groupBy(convergence, ({ label }) => label)].flatMap(([label, curves]) =>
    curves[0].points.map(({ level }, i): Cell[] => [
      label,
      shown(level, (value) => figure(value, 4)),
      ...quantities.flatMap((name) => {
        const point = curves.find(({ quantity }) => quantity === name)?.points[i];
        const atFloor = point && point.error <= point.floor;
        const order = shown(point?.order, (value) => value.toFixed(2));
        return [shown(point?.error, scientific), atFloor ? "round-off" : order];
      }),
    ])
  );
  const columns = ["Runs", convergence[0].over, ...names.flatMap((name) => [name, "order"])];
  return <RunTable caption="Errors by level" columns={columns} rows={rows} />;
}

interface Props {
  check: CheckResult;
  most?: number;
}

export function Findings({ check, most = MOST_ROWS }: Props): VNode | null {
  const { findings, kind, status } = check;
  if (findings.length === 0) return null;
  if (kind === "published" && (most === MOST_ROWS || findings.length <= most)) {
    return <PrintedTable check={check} />;
  }
  const table = <FindingsTables check={check} most={most} />;
  // A table of pairs is the result that a reader came for, and is shown at three times the length.
  const room = MOST_UNFOLDED * (findings.every(({ shown }) => shown?.pair) ? 3 : 1);
  if (status !== "pass" || (findings.length <= room && kind !== "regression")) {
    return table;
  }
  return (
    <details>
      <summary>
        {kind === "regression" ? "Drift, run by run" : count(findings.length, "comparison")}
      </summary>
      {table}
    </details>
  );
}
