/** The surface at named points, after every step. Figure 8.12. */

import { f } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { type Probe, probeAt, probeNearest } from "../../numerics/mesh/probe.ts";
import { largestMagnitude } from "../../numerics/quadrature.ts";
import { InputError } from "../../support/errors.ts";
import { figure } from "../../support/words.ts";
import type { Chart, Reading } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Recorder } from "./maps.ts";
import type { Arrival, Setup } from "./setup.ts";

/** A chart holds about this many points. Extremes and arrivals come from every step. */
const CHART_POINTS = 600;

/** In widths of an element. A gauge farther from every node is a mistake of place or of units. */
const FARTHEST = 2;

function probesOf({ points, dimension, setup }: Elements): Probe[] {
  const all = points.coordinates();
  return Object.entries(setup.gauges).map(([name, { axes, at, nearest }]) => {
    const used = axes.slice(0, dimension), key = ["gauges", name];
    if (at.length !== dimension) throw new InputError(`give ${used.join(" and ")}`, key);
    const nodes = { coordinates: used.map((axis) => all[axis]), abscissae: points.abscissae };
    const inside = nearest ? undefined : probeAt(nodes, at);
    if (inside) return inside;
    const node = probeNearest(nodes, at);
    if (nearest && node.distance <= FARTHEST) return node;
    const remedy = node.distance <= FARTHEST
      ? `move it, or take the nearest node with { nearest: [${at.join(", ")}] }`
      : `give ${used.join(" and ")} of a point in the mesh`;
    throw new InputError(
      `this gauge lies outside the mesh, ${figure(node.distance)} elements from it; ${remedy}`,
      key,
    );
  });
}

/** The record of one gauge. */
class Log {
  readonly curve = { x: [] as number[], y: [] as number[] };
  arrival: number | undefined;
  highest = -Infinity;
  lowest = Infinity;
  surface = NaN;
  private t = NaN;
  private wet = false;

  constructor(private readonly setup: Setup) {}

  add(t: number, surface: number, depth: number): void {
    const { arrival, dry, time: { end } } = this.setup, { x, y } = this.curve;
    const wet = depth > (dry?.tolerance ?? 0);
    if (arrival && wet) this.arrival ??= this.crossing(t, surface, arrival);
    this.highest = Math.max(this.highest, surface);
    this.lowest = Math.min(this.lowest, surface);
    if (t === end || t * CHART_POINTS >= x.length * end) {
      x.push(t);
      y.push(surface);
    }
    this.t = t;
    this.surface = surface;
    this.wet = wet;
  }

  /** When a level was passed, by linear interpolation within the step. */
  private crossing(t: number, surface: number, arrival: Arrival): number | undefined {
    const { above = Infinity, below = -Infinity } = arrival;
    if (!(surface > above || surface < below)) return undefined;
    const level = surface > above ? above : below;
    return this.wet ? t - (t - this.t) * (surface - level) / (surface - this.surface) : t;
  }
}

export function gaugesOf(machine: Machine, elements: Elements): Recorder {
  const { state, bottom, nodes, setup } = elements;
  const names = Object.keys(setup.gauges), probes = probesOf(elements), b = bottom.read();
  const first = probes.map(({ element }) => element * nodes);
  const links = machine.links(probes.length, [nodes], state, (gauge, node) => first[gauge] + node);
  const given = machine.array(probes.length, [2, nodes])
    .write(
      probes.flatMap(({ weights }, i) => [...weights, ...b.slice(first[i], first[i] + nodes)]),
    );
  // A tally is what a device hands back at every step. Its items are read here one by one.
  const { array: readings } = machine.tally(probes.length, { surface: "max", depth: "max" });
  const kernel = machine.kernel("gauges", probes.length, (k) => {
    k.store(readings.column(), [0, 0]);
    k.loop(nodes, (node) => {
      const [h] = k.gather(state, links.at(node)), [weight, b] = k.load(given.column(node));
      k.accumulate(readings.column(), [f`${weight} * (${h} + ${b})`, f`${weight} * ${h}`]);
    });
  });

  const logs = names.map(() => new Log(setup));
  const level = Math.max(largestMagnitude(state.read(0)), largestMagnitude(b));
  /** `taken` is the time of the readings that are not yet in the logs. */
  const book: { logs: Log[]; taken?: number } = { logs };
  /** The readings reach the host with the next step's tallies, so they are logged one step late. */
  const collect = (): void => {
    for (let i = 0; book.taken !== undefined && i < logs.length; i++) {
      const { data } = readings;
      logs[i].add(book.taken, data[readings.place(i, 0)], data[readings.place(i, 1)]);
    }
    book.taken = undefined;
  };

  return {
    book,
    record(t) {
      collect();
      kernel();
      book.taken = t;
    },
    results() {
      collect();
      const metrics: Record<string, Reading> = {};
      const charts = logs.map(({ curve, arrival, highest, lowest, surface: final }, i): Chart => {
        for (const [what, value] of Object.entries({ highest, lowest, final })) {
          metrics[`gauge.${names[i]}.${what}`] = { value, scale: level };
        }
        if (arrival !== undefined) {
          // The rounding of the surface, over the rate at which it moves: at worst its range per run.
          const scale = setup.time.end * (highest > lowest ? level / (highest - lowest) : 1);
          metrics[`gauge.${names[i]}.arrival`] = { value: arrival, scale };
        } else if (setup.arrival) {
          metrics[`gauge.${names[i]}.no_arrival`] = { value: 1, scale: 1 };
        }
        const curves = [{ label: names[i], ...curve }];
        return { title: `The surface at ${names[i]}`, x: "t", y: "surface", curves };
      });
      return { metrics, charts };
    },
  };
}
