/**
 * Friction in the balanced scheme. Its rate has no bound as the depth falls, so it is added once the
 * step is known: as it is where the step follows it, and by the backward Euler method where it is
 * faster. Both have the steady states of the equations, whatever the step.
 */

import { dot, f, minus, plus, times } from "../../../formula/mod.ts";
import type { ItemArray, Machine } from "../../../kernels/mod.ts";
import { frictionRate } from "../../common/physics/shallow_water.ts";
import { asUnitStep, type Limit } from "../../common/scheme/pace.ts";
import type { Dynamics } from "../../solver.ts";
import type { Elements } from "../elements.ts";

/** Up to this cf dt friction is explicit, and from twice that it is implicit. */
const FOLLOWED = 0.25;

/** Friction is stable at any step, so to follow it the step is cut to no less than this share. */
const SHORTEST = 1e-3;

/**
 * Makes the step follow the rate at which friction, beyond what other forces make up, slows the water as a
 * whole. A thin film adds little to that, and a steady flow nothing.
 */
export function slowingLimit(elements: Elements): Limit {
  const { forces, rate, setup: { gravity: g, time } } = elements;
  return {
    columns: { speedLost: "sum", speedHeld: "sum" },
    report(k, node) {
      const W = elements.loadWater(k, node), q = f`hypot(${W.hu}, ${W.hv})`;
      const cf = frictionRate(elements.wetted(W), forces.load(k, node).friction, g);
      const along = dot([W.hu, W.hv], k.load(rate.column(node).slice(1)));
      const driving = f`if(${q} > 0, max(${along}, 0) / ${q}, 0)`;
      return { speedLost: f`max(${cf} * ${q} - ${driving}, 0)`, speedHeld: q };
    },
    apply(unitStep, tally) {
      const lost = tally.read("speedLost");
      if (!(lost > 0)) return unitStep;
      const following = asUnitStep(FOLLOWED * tally.read("speedHeld") / lost, time);
      return Math.min(unitStep, Math.max(following, SHORTEST * unitStep));
    },
  };
}

/** Adds friction to the rate, and its work to the supply, before each update. */
export function frictionOf(
  machine: Machine,
  elements: Elements,
  supply: ItemArray,
): Dynamics["beforeUpdate"] {
  const { count, nodes, rate, mass, forces, setup: { gravity: g } } = elements;
  const dt = machine.uniform();
  const add = machine.kernel("friction", count, (k) => {
    k.loop(nodes, (node) => {
      const friction = forces.load(k, node).friction!, W = elements.loadWater(k, node);
      const q = [W.hu, W.hv], cf = frictionRate(elements.wetted(W), friction, g);

      // Where the other forces alone would take the water, and the share of that which friction leaves.
      const [depth, ...free] = plus([W.h, ...q], times(dt, k.load(rate.column(node))));
      const { h } = elements.wetted({ ...W, h: depth }), [u, v] = times(f`1 / ${h}`, free);
      const z = f`${dt} * ${frictionRate({ h, u, v }, friction, g)}`;
      const left = friction.law === "linear" ? f`1 / (1 + ${z})` : f`2 / (1 + sqrt(1 + 4 * ${z}))`;

      const theta = f`min(max(max(${z}, ${dt} * ${cf}) / ${FOLLOWED} - 1, 0), 1)`;
      const force = minus(
        times(f`${theta} * (${left} - 1) / ${dt}`, free),
        times(f`(1 - ${theta}) * ${cf}`, q),
      );
      k.accumulate(rate.column(node).slice(1), force);
      // An implicit force works at the mean of the velocities before and after it.
      const now = [W.u, W.v], change = minus(times(left, [u, v]), now);
      const velocity = plus(now, times(f`${theta} / 2`, change));
      k.accumulate(supply.at(), f`${k.load(mass.at(node))} * ${dot(velocity, force)}`);
    });
  });
  return (stage) => {
    dt.set(stage.dt);
    add();
  };
}
