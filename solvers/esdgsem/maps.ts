/** What a wave leaves at each node: its arrival, greatest height and friction. Figures 8.9 to 8.11. */

import { type Expr, f, ZERO } from "../../formula/mod.ts";
import type { Machine } from "../../kernels/mod.ts";
import { extent } from "../../numerics/quadrature.ts";
import { doublesOf } from "../../support/lists.ts";
import { frictionRate } from "../common/physics/shallow_water.ts";
import type { Extras, Reading } from "../solver.ts";
import type { Elements } from "./elements.ts";
import type { Arrival } from "./setup.ts";

/** Something that looks at the state at the start, and after every step. */
export interface Recorder {
  /** What it has noted on the host, for checkpoints. */
  book?: object;
  record(t: number): void;
  /** The arrays must be readable. */
  results(): Extras;
}

const NEVER = -1;

function hasArrived(surface: Expr, { above, below }: Arrival): Expr {
  const risen = above === undefined ? ZERO : f`${surface} > ${above}`;
  return below === undefined ? risen : f`${risen} or ${surface} < ${below}`;
}

export function mapsOf(machine: Machine, elements: Elements, arrival: Arrival): Recorder {
  const { count, nodes, points, bottom, forces, setup: { gravity: g, friction, dry } } = elements;
  const tolerance = dry?.tolerance ?? 0, now = machine.uniform();
  const [arrived, deepest, roughest] = [NEVER, 0, 0].map((start) =>
    machine.array(count, [nodes]).write(doublesOf(points.count, () => start))
  );
  const kernel = machine.kernel("maps", count, (k) => {
    k.loop(nodes, (node) => {
      const W = elements.loadWater(k, node), before = k.load(arrived.at(node));
      const here = f`${W.h} > ${tolerance} and ${hasArrived(f`${W.h} + ${W.b}`, arrival)}`;
      k.store(arrived.at(node), f`if(${before} == ${NEVER} and ${here}, ${now}, ${before})`);
      k.accumulate(deepest.at(node), W.h, "max");
      if (!friction) return;
      const cf = frictionRate(elements.wetted(W), forces.load(k, node).friction, g);
      const tau = f`${cf} * hypot(${W.hu}, ${W.hv})`;
      k.accumulate(roughest.at(node), tau, "max");
    });
  });
  return {
    record(t) {
      now.set(t);
      kernel();
    },
    results() {
      const b = bottom.read();
      const fields = {
        arrival: arrived.read().map((t) => t === NEVER ? NaN : t),
        highest_surface: deepest.read().map((h, i) => h > tolerance ? h + b[i] : NaN),
        ...friction && { highest_friction: roughest.read() },
      };
      const greatest = (values: Float64Array): Reading => {
        const known = values.filter(Number.isFinite),
          value = known.length > 0 ? extent(known)[1] : 0;
        // Round-off can move an arrival by a step, and decide whether a node was ever wet.
        return { value, scale: Math.abs(value), brittle: true };
      };
      const metrics = Object.entries(fields).map((
        [name, values],
      ) => [`map.${name}.max`, greatest(values)]);
      return { fields, metrics: Object.fromEntries(metrics) };
    },
  };
}
