/** What is kept of a run as it goes: the monitor at every step, and the state at a few times. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { integrate } from "../../../numerics/quadrature.ts";
import { type Monitor, MONITOR_COLUMNS } from "../../../solvers/common/scheme/monitor.ts";
import type { Discretisation, Reading } from "../../../solvers/solver.ts";
import { mapValues } from "../../../support/lists.ts";
import type { Series } from "../../formats/results.ts";
import { Trace } from "./trace.ts";

type Watched = Pick<Discretisation, "weights" | "read" | "diagnostics"> & { monitor?: Monitor };

export class History {
  readonly initial: Columns;
  /** For each variable of the state: its largest distance from the start, and its integral's. */
  private readonly drift: Record<string, { linf: Trace; integral: Trace; start: number }>;
  private readonly diagnostics = new Map<string, { trace: Trace; scale: number }>();
  private readonly monitored: string[];

  constructor(private readonly run: Watched) {
    this.initial = run.read();
    this.drift = mapValues(this.initial, (values) => ({
      linf: new Trace(),
      integral: new Trace(),
      start: integrate(run.weights, values),
    }));
    this.monitored = (run.monitor?.tally.names ?? []).filter((name) =>
      !(name in MONITOR_COLUMNS || name.startsWith("speed"))
    );
  }

  recordMonitor(t: number): void {
    for (let i = 0; i < this.monitored.length; i++) {
      const value = this.run.monitor!.tally.read(this.monitored[i]);
      this.note(this.monitored[i], t, value, Math.abs(value));
    }
  }

  recordState(t: number): void {
    const state = this.run.read();
    for (const [name, { linf, integral, start }] of Object.entries(this.drift)) {
      const [now, then] = [state[name], this.initial[name]];
      let largest = 0;
      for (let i = 0; i < now.length; i++) {
        const distance = Math.abs(now[i] - then[i]);
        if (!(distance <= largest) && largest === largest) largest = distance;
      }
      linf.add(t, largest);
      integral.add(t, integrate(this.run.weights, now) - start);
    }
    for (const [name, { value, scale }] of Object.entries(this.run.diagnostics?.(state, t) ?? {})) {
      this.note(name, t, value, scale);
    }
  }

  /** `scales` are those of the variables, and `measure` is the size of the domain. */
  metrics(scales: Record<string, number>, measure: number): Record<string, Reading> {
    const metrics: Record<string, Reading> = {};
    for (const [name, { linf, integral }] of Object.entries(this.drift)) {
      metrics[`drift.${name}.linf`] = { value: linf.highest, scale: scales[name] };
      const value = Math.max(integral.highest, -integral.lowest);
      metrics[`drift.${name}.integral`] = { value, scale: scales[name] * measure };
    }
    for (const [name, { trace: { first, last, lowest, highest }, scale }] of this.diagnostics) {
      const values = { initial: first, final: last, change: last - first, lowest, highest };
      for (const [which, value] of Object.entries(values)) {
        metrics[`${which}.${name}`] = { value, scale };
      }
    }
    return metrics;
  }

  series(): Record<string, Series> {
    return Object.fromEntries([
      ...Object.entries(this.drift).flatMap(([name, { linf, integral }]) => [
        [`drift.${name}`, linf.series()],
        [`change.${name}`, integral.series()],
      ]),
      ...[...this.diagnostics].map(([name, { trace }]) => [name, trace.series()]),
    ]);
  }

  private note(name: string, t: number, value: number, scale: number): void {
    if (!this.diagnostics.has(name)) this.diagnostics.set(name, { trace: new Trace(), scale });
    const diagnostic = this.diagnostics.get(name)!;
    diagnostic.trace.add(t, value);
    diagnostic.scale = Math.max(diagnostic.scale, scale);
  }
}
