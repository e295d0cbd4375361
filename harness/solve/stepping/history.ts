/** What is kept of a run as it goes: the monitor at every step, and the state at some times. */

import type { Columns } from "../../../numerics/mesh/mesh.ts";
import { integrate, largestMagnitude } from "../../../numerics/quadrature.ts";
import { type Monitor, MONITOR_COLUMNS } from "../../../solvers/common/scheme/monitor.ts";
import type { Observation, Reading } from "../../../solvers/solver.ts";
import { mapValues, once } from "../../../support/lists.ts";
import type { Drift } from "../../common/measurement.ts";
import type { Roundoff } from "../../common/roundoff.ts";
import type { Series } from "../../formats/results.ts";
import { addDrift, noDrift } from "./drift.ts";
import { type Look, lookAt } from "./look.ts";
import { Trace } from "./trace.ts";

export interface Watched extends
  Pick<
    Observation,
    "weights" | "read" | "variables" | "scales" | "vectors" | "diagnostics" | "system"
  > {
  monitor?: Monitor;
  /** The depth may come from a surface, and is then rounded at that size and not at its own. */
  fromSurface?: boolean;
}

/** One look at the state. */
export interface Sample extends Pick<Roundoff, "roundoff" | "integral"> {
  t: number;
  /** The volume that has come in so far, through boundaries and as rain, if it is known. */
  entered?: number;
  /** It serves the checks alone, and is not one of `time.samples`, on which metrics rest. */
  extra?: boolean;
}

export class History {
  /** The state at the start; and every variable then, if the host is to compare with them. */
  private readonly initial: Columns;
  private readonly kept?: Columns;
  /** By V.linf and V.integral. */
  readonly drift: Record<string, Drift> = {};
  /** For each variable of the state: its largest distance from the start, and its integral's. */
  private readonly traces: Record<string, { linf: Trace; integral: Trace }>;
  private readonly integrals: Record<string, number>;
  private readonly diagnostics = new Map<string, { trace: Trace; scale: number }>();
  private readonly monitored: string[];
  private readonly measure: number;
  private scales: Record<string, number>;
  /** The depth over the size at which it is rounded. */
  private shallowness = 1;
  private entered?: number;

  /** A `survey` must have been run before this and before each sample. Without one the host looks. */
  constructor(private readonly run: Watched, private readonly survey?: Look) {
    this.initial = run.read();
    const start = run.variables(this.initial);
    if (!survey) this.kept = start;
    this.traces = mapValues(this.initial, () => ({ linf: new Trace(), integral: new Trace() }));
    const look = survey ?? lookAt(start, start, run.weights);
    const parts = Object.values(run.vectors ?? {}).flat();
    this.integrals = Object.fromEntries(
      Object.keys(start)
        .filter((name) => name in this.initial || (name !== "b" && !parts.includes(name)))
        .map((name) => [name, look.integral(name)]),
    );
    this.measure = integrate(run.weights);
    this.scales = this.scalesOf(start);
    this.monitored = (run.monitor?.tally.names ?? []).filter((name) =>
      !(name in MONITOR_COLUMNS || name.startsWith("speed"))
    );
  }

  /** Every variable at the start. */
  get start(): Columns {
    return this.kept ?? this.run.variables(this.initial);
  }

  /** Whether the state has kept to its start so far, as far as round-off can tell. */
  get isSteady(): boolean {
    return Object.keys(this.initial).every((name) => {
      const { value, bound } = this.drift[`${name}.linf`].worst;
      return value <= bound;
    });
  }

  recordMonitor(t: number): void {
    for (let i = 0; i < this.monitored.length; i++) {
      const value = this.run.monitor!.tally.read(this.monitored[i]);
      this.note(this.monitored[i], t, value, Math.abs(value));
    }
  }

  /** Returns what gives every variable at this time, until the next step. */
  recordState(sample: Sample): () => Columns {
    const { run, measure } = this, { t, extra, entered } = sample;
    const state = once(() => run.read()), variables = once(() => run.variables(state()));
    const look = this.survey ?? lookAt(variables(), this.start, run.weights);
    const sizes = (): Columns => look.sizes?.() ?? variables();
    const moved = mapValues(this.integrals, (_, name) => look.moved(name));
    // The scales of the start serve until the flow has outgrown them.
    if (Object.keys(this.initial).some((name) => !(moved[name] <= this.scales[name] / 2))) {
      this.scales = this.scalesOf(sizes());
    }
    const volume = run.system ? 0 : look.volume();
    for (const [name, start] of Object.entries(this.integrals)) {
      const change = look.integral(name) - start;
      const scale = this.scales[name], size = scale * this.shallowness;
      addDrift(this.driftOf(`${name}.linf`), t, moved[name], sample.roundoff, scale, size);

      const isMass = !run.system && (name === "h" || name === "surface");
      addDrift(
        this.driftOf(`${name}.integral`),
        t,
        isMass ? change - (entered ?? 0) : change,
        sample.integral,
        isMass && name === "h" && !run.fromSurface ? volume : scale * measure,
        isMass ? volume : size * measure,
      );
      if (extra || !(name in this.initial)) continue;
      this.traces[name].linf.add(t, moved[name]);
      this.traces[name].integral.add(t, change);
    }
    this.entered = entered;
    if (!extra) this.recordDiagnostics(state, sizes, sample);
    return variables;
  }

  /** `scales` are those of the variables. */
  metrics(scales: Record<string, number>): Record<string, Reading> {
    const metrics: Record<string, Reading> = {}, { measure, entered } = this;
    for (const [name, { linf, integral }] of Object.entries(this.traces)) {
      metrics[`drift.${name}.linf`] = { value: linf.highest, scale: scales[name] };
      const value = Math.max(integral.highest, -integral.lowest);
      metrics[`drift.${name}.integral`] = { value, scale: scales[name] * measure };
    }
    if (entered !== undefined) {
      const scale = scales.h * measure + Math.abs(entered);
      metrics["h.supplied"] = { value: entered, scale, since: 2 };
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
      ...Object.entries(this.traces).flatMap(([name, { linf, integral }]) => [
        [`drift.${name}`, linf.series(true)],
        [`change.${name}`, integral.series()],
      ]),
      ...[...this.diagnostics].map(([name, { trace }]) => [name, trace.series()]),
    ]);
  }

  /** Where there is no water yet, a velocity has no scale. */
  private scalesOf(variables: Columns): Record<string, number> {
    const scales = mapValues(this.run.scales(variables), (scale) => scale < Infinity ? scale : 0);
    if (!this.run.system) this.shallowness = largestMagnitude(variables.h) / scales.h || 0;
    return scales;
  }

  private driftOf(name: string): Drift {
    return this.drift[name] ??= noDrift();
  }

  private recordDiagnostics(
    state: () => Columns,
    sizes: () => Columns,
    { t, integral }: Sample,
  ): void {
    const { run, initial } = this;
    const whenUsed = Object.defineProperties(
      {},
      mapValues(initial, (_, name) => ({ enumerable: true, get: () => state()[name] })),
    );
    const readings = run.diagnostics?.(whenUsed, t, () => run.scales(sizes())) ?? {};
    for (const [name, { value, scale }] of Object.entries(readings)) {
      const { first } = this.note(name, t, value, scale);
      if (name.endsWith(".integral")) {
        addDrift(this.driftOf(name), t, value - first, integral, scale);
      }
    }
  }

  private note(name: string, t: number, value: number, scale: number): Trace {
    if (!this.diagnostics.has(name)) this.diagnostics.set(name, { trace: new Trace(), scale });
    const diagnostic = this.diagnostics.get(name)!;
    diagnostic.trace.add(t, value);
    diagnostic.scale = Math.max(diagnostic.scale, scale);
    return diagnostic.trace;
  }
}
