/** What is reported besides mass and energy: vorticity, potential enstrophy, a phase, a snapshot. */

import { f } from "../../formula/mod.ts";
import type { Machine, Tally } from "../../kernels/mod.ts";
import type { Columns } from "../../numerics/mesh/mesh.ts";
import { extent, largestMagnitude } from "../../numerics/quadrature.ts";
import { NodalTotals } from "../common/scheme/nodal_totals.ts";
import type { Extras, Observation, Reading } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Phase } from "./phase.ts";

/** The same entries, with a word before each name. */
function prefixed<T>(prefix: string, entries: Record<string, T>): Record<string, T> {
  return Object.fromEntries(
    Object.entries(entries).map(([name, value]) => [`${prefix}.${name}`, value]),
  );
}

/** Two integrals, and the scale of each. */
const INTEGRALS = { vorticity: "sum", enstrophy: "sum", size: "sum", largest: "sum" } as const;

export class Diagnostics
  implements Pick<Observation, "beforeDiagnostics" | "diagnostics" | "results"> {
  private t = 0;
  readonly beforeDiagnostics: () => void;
  private readonly totals: NodalTotals<keyof typeof INTEGRALS>;
  private vorticity?: { start: number; drift: number; scale: number };
  private snapshot?: Required<Pick<Extras, "metrics" | "fields">>;

  constructor(
    machine: Machine,
    private readonly elements: Elements,
    private readonly tally: Tally,
    private readonly phase?: Phase,
  ) {
    const { state, vorticity, setup: { linear } } = elements, frequency = machine.uniform();
    this.totals = new NodalTotals(machine, state, INTEGRALS, (k, node) => {
      const [omega, h] = k.load([vorticity.at(node), state.at(0, node)]);
      const weight = elements.loadWeight(k, node), D = linear?.depth ?? h;
      const large = f`abs(${omega}) + ${frequency}`;
      return {
        vorticity: f`${weight} * ${omega}`,
        enstrophy: f`${weight} * (${omega}^2 / (2 * ${D}))`,
        size: f`${weight} * ${large}`,
        largest: f`${weight} * (${large}^2 / (2 * ${D}))`,
      };
    });
    this.beforeDiagnostics = () => {
      frequency.set(this.frequency);
      this.totals.run();
    };
  }

  diagnostics = (state: Columns, t: number): Record<string, Reading> => {
    const { snapshot, time } = this.elements.setup;
    const integrals = this.integrals(), { value, scale } = integrals["vorticity.integral"];
    const total = this.vorticity ??= { start: value, drift: 0, scale };
    total.drift = Math.max(total.drift, Math.abs(value - total.start));
    total.scale = Math.max(total.scale, scale);
    this.t = t;

    // A rehearsal ends at 0, and must still show every name that the run will have.
    if (snapshot && !this.snapshot && t >= Math.min(snapshot, time.end) * (1 - 1e-9)) {
      const fields = { ...state, ...this.fields(state) };
      const metrics = {
        time: { value: t, scale: t },
        "entropy.integral": { value: this.tally.read("entropy"), scale: this.tally.read("size") },
        ...integrals,
        ...this.extremes(fields),
      };
      this.snapshot = {
        metrics: prefixed("snapshot", metrics),
        fields: prefixed("snapshot", fields),
      };
    }
    return { ...integrals, ...this.phase && { phase: this.phase.travelled() } };
  };

  results = (state: Columns): Extras => {
    const { t, snapshot } = this, { drift, scale } = this.vorticity!;
    const fields = this.fields(state), moved = this.phase?.travelled(), elapsed = t || 1;
    return {
      metrics: {
        "drift.vorticity.integral": { value: drift, scale },
        ...prefixed("final", this.extremes(fields)),
        ...moved && { phase_speed: { value: moved.value / elapsed, scale: moved.scale / elapsed } },
        ...snapshot?.metrics,
      },
      fields: { ...fields, ...snapshot?.fields },
    };
  };

  /** The fastest wave over the radius: what gives even a fluid at rest a scale for its vorticity. */
  private get frequency(): number {
    return this.tally.read("speed") / this.elements.setup.mesh.radius;
  }

  /** Of the absolute vorticity, (7), and of the potential enstrophy omega^2 / (2 D). */
  private integrals(): Record<string, Reading> {
    const { totals } = this;
    return {
      "vorticity.integral": { value: totals.read("vorticity"), scale: totals.read("size") },
      "enstrophy.integral": { value: totals.read("enstrophy"), scale: totals.read("largest") },
    };
  }

  private fields({ h }: Columns): Columns {
    const { setup, geometry: { points } } = this.elements;
    const vorticity = this.elements.vorticity.read();
    const [coriolis] = points.sample([setup.coriolis], this.t);
    return {
      vorticity,
      relative_vorticity: vorticity.map((omega, i) => omega - coriolis[i]),
      potential_vorticity: vorticity.map((omega, i) => omega / (setup.linear?.depth ?? h[i])),
    };
  }

  /** A derivative magnifies the velocity's round-off by the number of nodes around the sphere. */
  private extremes(fields: Columns): Record<string, Reading> {
    const { n, setup: { mesh } } = this.elements;
    const [least, most] = extent(fields.relative_vorticity);
    const scale = largestMagnitude(fields.vorticity) + this.frequency * mesh.cells * n;
    return {
      "relative_vorticity.min": { value: least, scale },
      "relative_vorticity.max": { value: most, scale },
    };
  }
}
