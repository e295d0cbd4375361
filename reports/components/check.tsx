/** A check or a control, with its evidence. */

import type { ComponentChildren, VNode } from "preact";
import type {
  CheckResult,
  ControlResult,
  ExperimentResult,
  Status,
} from "../../harness/results.ts";
import { convergenceCharts } from "../charts/convergence.ts";
import { controlCharts } from "../charts/history.ts";
import { ConvergenceTable, Findings } from "./evidence.tsx";
import { Charts } from "./figure.tsx";
import { Facts, Meta } from "./layout.tsx";
import { Badge } from "./verdict.tsx";

/** A control needs only enough rows to show why it was rejected. */
const CONTROL_ROWS = 4;

export function checkAnchor({ checks }: ExperimentResult, check: CheckResult): string {
  return `check-${checks.indexOf(check) + 1}`;
}

export function controlAnchor({ controls }: ExperimentResult, control: ControlResult): string {
  return `control-${controls.indexOf(control) + 1}`;
}

export function claimOf({ claim, kind, name }: CheckResult): string {
  return claim ??
    (name === "regression" && kind === name ? "The results match the fixture." : name);
}

interface EntryProps {
  id?: string;
  status: Status;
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

interface Of {
  experiment: ExperimentResult;
}

export function Check({ check, experiment }: Of & { check: CheckResult }): VNode {
  const { status, name, kind, at, line, message, reason, differs, convergence = [] } = check;
  return (
    <Entry id={checkAnchor(experiment, check)} status={status}>
      <h3>{claimOf(check)}</h3>
      <Meta items={[at, name !== kind && name, <code key="kind">{kind}</code>, `line ${line}`]} />
      <Facts
        facts={[
          ["Result", message],
          ["Why this bound", reason],
          [status === "differs" ? "Why it differs" : "Said to differ", differs],
        ]}
      />
      <div class="beside">
        <Charts specs={convergenceCharts(convergence)} />
        <div>
          <Findings check={check} />
          {convergence.length > 0 && <ConvergenceTable convergence={convergence} />}
        </div>
      </div>
    </Entry>
  );
}

export function Control({ control, experiment }: Of & { control: ControlResult }): VNode {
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
      id={controlAnchor(experiment, control)}
      status={status}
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
