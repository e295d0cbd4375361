/** A check or a control, with its evidence. */

import type { ComponentChildren, VNode } from "preact";
import type {
  CheckResult,
  ControlResult,
  ExperimentResult,
} from "../../harness/formats/results.ts";
import { sha256 } from "../../support/files.ts";
import { convergenceCharts } from "../charts/convergence.ts";
import { controlCharts } from "../charts/history.ts";
import { type Shown, shown } from "../verdicts.ts";
import { ConvergenceTable, Findings } from "./evidence.tsx";
import { Charts } from "./figure.tsx";
import { Facts, Meta } from "./layout.tsx";
import { Badge } from "./verdict.tsx";

/** A control needs only enough rows to show why it was rejected. */
const CONTROL_ROWS = 4;

const DIFFERENCES = {
  misprint: "A misprint",
  disagrees: "A disagreement",
  unresolved: "Unresolved",
};

/** A name need not be safe in an address, nor a line unique; its hash and the line together are. */
export function anchorOf({ name, line }: { name: string; line: number }): string {
  return `line-${line}-${sha256(name).slice(0, 4)}`;
}

export function claimOf({ claim, kind, name }: CheckResult): string {
  return claim ??
    (name === "regression" && kind === name ? "The results match the fixture." : name);
}

export function whyItDiffers({ differs, difference }: CheckResult): string | undefined {
  return differs && (difference ? `${DIFFERENCES[difference]}. ${differs}` : differs);
}

interface EntryProps {
  id?: string;
  status: Shown;
  badge?: string;
  children: ComponentChildren;
}

/** A verdict in the margin, and what it is about beside it. */
export function Entry({ id, status, badge, children }: EntryProps): VNode {
  return (
    <article class="entry" id={id}>
      <Badge status={status} text={badge} />
      <div>{children}</div>
    </article>
  );
}

export function Check({ check }: { check: CheckResult }): VNode {
  const { status, name, kind, claim, at, line, message, reason, instead, convergence = [] } = check;
  // A few findings fit beside the chart.
  const brief = convergence.length > 0 && check.findings.length <= 2;
  return (
    <Entry id={anchorOf(check)} status={shown(check)}>
      <h3>{claimOf(check)}</h3>
      <Meta
        items={[
          at,
          claim && name !== kind && name,
          claimOf(check) !== kind && <code key="kind">{kind}</code>,
          `line ${line}`,
        ]}
      />
      <Facts
        facts={[
          ["Result", message],
          ["Why this bound", reason],
          [
            status === "differs" ? "Why it differs" : "Said to differ",
            whyItDiffers(check),
          ],
          ["Found instead", instead && [instead.claim, instead.message].filter(Boolean).join(" ")],
        ]}
      />
      {!brief && <Findings check={check} />}
      {convergence.length > 0 && (
        <div class="beside">
          <Charts specs={convergenceCharts(convergence)} />
          <div>
            {brief && <Findings check={check} />}
            <ConvergenceTable convergence={convergence} />
          </div>
        </div>
      )}
    </Entry>
  );
}

interface ControlProps {
  control: ControlResult;
  experiment: ExperimentResult;
}

export function Control({ control, experiment }: ControlProps): VNode {
  const { status, name, set, fails, line, message, checks } = control;
  const check = checks.find((one) => one.status !== "pass") ?? checks[0];
  const changes = Object.entries(set).map(([key, value]) =>
    `${key}: ${typeof value === "string" ? value : JSON.stringify(value)}`
  );
  const charts = check?.convergence?.length
    ? convergenceCharts(check.convergence).slice(0, 1)
    : controlCharts(control, experiment);
  return (
    <Entry
      id={anchorOf({ name: `control ${name}`, line })}
      status={shown(control)}
      badge={status === "pass" ? "rejected" : undefined}
    >
      <div class="beside">
        <div>
          <h3>{name}</h3>
          <Meta
            items={[
              <code key="set">{changes.join(", ")}</code>,
              `must fail ${fails}`,
              `line ${line}`,
            ]}
          />
          <p>{message}</p>
          {check && <Findings check={check} most={CONTROL_ROWS} />}
        </div>
        <Charts specs={charts} />
      </div>
    </Entry>
  );
}
