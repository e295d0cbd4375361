/** The numbers behind a verdict, as tables. */

import type { VNode } from "preact";
import type { CheckResult, Convergence, Finding } from "../../harness/formats/results.ts";
import { factored, joined } from "../../support/labels.ts";
import { count, figure } from "../../support/words.ts";
import { measured, scientific } from "../format.ts";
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

function FindingsTable({ check, most }: { check: CheckResult; most: number }): VNode {
  const { findings, kind } = check, cut = findings.length > most;
  const listed = cut
    ? findings.toSorted((a, b) => Number(a.holds) - Number(b.holds)).slice(0, most)
    : findings;
  const what = kind === "regression" ? "Largest drift from the fixture" : "Measured and required";
  const value = (finding: Finding): Cell =>
    kind === "regression" ? shown(finding.measured ?? undefined, String) : finding.measured;
  return (
    <RunTable
      caption={cut ? `${what}: ${most} of ${findings.length}, misses first` : what}
      columns={[
        "Run",
        "Quantity",
        "Measured",
        kind === "regression" ? "Fixture" : "Bound",
        "Holds",
      ]}
      rows={listed.map((finding) => [
        finding.run,
        finding.quantity,
        value(finding) ?? "no finite value",
        finding.required,
        holdsCell(finding.holds, check),
      ])}
    />
  );
}

function PrintedTable({ check }: { check: CheckResult }): VNode {
  const rows = check.findings.map((
    { run, quantity, printed, measured: value, required, holds },
  ) => [
    run,
    quantity,
    shown(printed, (number) => figure(number, 8)),
    shown(value ?? undefined, (number) => measured(number, 5)) ?? "no finite value",
    shown(printed && value !== null ? value / printed : undefined, measured),
    required.replace(/the printed [^,]*/, "as printed"),
    holdsCell(holds, check),
  ]);
  const columns = ["Run", "Quantity", "Printed", "Measured", "Ratio", "Required", "Holds"];
  return <RunTable caption="Printed beside measured" columns={columns} rows={rows} />;
}

/** As papers print it: a row for each level, and for each quantity its error and order. */
export function ConvergenceTable({ convergence }: { convergence: Convergence[] }): VNode {
  const quantities = [...new Set(convergence.map(({ quantity }) => quantity))];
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
  const columns = ["Runs", convergence[0].over, ...quantities.flatMap((name) => [name, "order"])];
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
  const table = <FindingsTable check={check} most={most} />;
  if (status !== "pass" || (findings.length <= MOST_UNFOLDED && kind !== "regression")) {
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
