/** An experiment as a flat list of verdicts, which the terminal and the outputs for CI all show. */

import type { ExperimentResult, Results, Status } from "../harness/formats/results.ts";
import { count } from "../support/words.ts";

export interface Verdict {
  subject: "problem" | "run" | "check" | "control";
  name: string;
  status: Status;
  inconclusive?: boolean;
  message: string;
  line: number;
  claim?: string;
  differs?: string;
}

/** An inconclusive verdict is stored as a failure, and shown as what it is. */
export type Shown = Status | "inconclusive";

export function shown<S>(
  { status, inconclusive }: { status: S; inconclusive?: boolean },
): S | "inconclusive" {
  return inconclusive && status === "fail" ? "inconclusive" : status;
}

export function isBad({ status }: { status: Status }): boolean {
  return status === "fail" || status === "error";
}

/** At least one of them is bad if the experiment is, and none otherwise. */
export function verdictsOf(experiment: ExperimentResult): Verdict[] {
  const { status, problems, runs, checks, controls } = experiment;
  const told = [...checks.filter(isBad), ...problems];
  const untold = runs.filter(({ message }) =>
    status === "error" && message && !told.some((one) => one.message.includes(message))
  );
  const error = (subject: Verdict["subject"], name: string, message: string, line = 1): Verdict => (
    { subject, name, status: "error", message, line }
  );
  return [
    ...problems.map(({ key, message, line }) => error("problem", key || "file", message, line)),
    ...untold.map(({ label, message }) => error("run", `run ${label}`.trim(), message!)),
    ...checks.map((check): Verdict => ({ ...check, subject: "check" })),
    ...controls.map((control): Verdict => (
      { ...control, subject: "control", name: `control ${control.name}` }
    )),
  ];
}

export function runsOf(experiment: ExperimentResult): ExperimentResult["runs"] {
  return [experiment, ...experiment.controls].flatMap(({ runs }) => runs);
}

/** The totals, a line each. */
export function totalsOf(
  { experiments, provenance: { seconds, shard, passedOver = [] } }: Results,
): string[] {
  const having = (items: { status: Status }[], status: Shown): number =>
    items.filter((item) => shown(item) === status).length;
  const tally = (items: { status: Status }[]): string =>
    (["pass", "differs", "fail", "error", "inconclusive"] as const)
      .filter((status) => status !== "inconclusive" || having(items, status) > 0)
      .map((status) => `${having(items, status)} ${status}`).join(", ");
  const checks = experiments.flatMap((one) => one.checks), runs = experiments.flatMap(runsOf);
  const controls = experiments.flatMap((one) => one.controls);
  const whole = shard && count(shard.experiments.length, "experiment");
  return [
    ...passedOver.map((what) => `Passed over: ${what}`),
    ...shard ? [`Shard ${shard.index}/${shard.count} of ${whole}`] : [],
    `${count(experiments.length, "experiment")} in ${seconds.toFixed(1)} s: ${tally(experiments)}`,
    `${count(checks.length, "check")}: ${tally(checks)}`,
    `${count(controls.length, "control")}: ${having(controls, "pass")} rejected as they should be`,
    `${count(runs.length, "run")}: ${runs.filter(({ cached }) => cached).length} cached`,
  ];
}
