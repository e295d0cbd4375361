/**
 * Limits on the step besides a paper's own CFL condition: the shape of the elements, rotation and
 * friction. Each leaves a step alone that is stable and follows the flow.
 */

import { type Expr, f, isZero, ONE, ZERO } from "../../../formula/mod.ts";
import type { Index, KernelBuilder, Machine, Reduction, Tally } from "../../../kernels/mod.ts";
import { courseOf } from "../../../numerics/course.ts";
import type { Points } from "../../../numerics/points.ts";
import { extent, largestMagnitude } from "../../../numerics/quadrature.ts";
import { INTEGRATORS } from "../../../numerics/runge_kutta.ts";
import { listOf } from "../../../support/lists.ts";
import type { Time } from "../keys/setup.ts";
import { frictionRate } from "../physics/shallow_water.ts";
import type { NodalForces } from "./forces.ts";
import { type Damping, type Discrete, measured, spectralRadii } from "./spectrum.ts";

/** What a limit may look at in one node. */
export interface Motion {
  h: Expr;
  /** Of the fastest wave. */
  wave: Expr;
  /** The magnitudes of the velocity and of its rate of change. */
  speed: Expr;
  acceleration: Expr;
}

/** From a state that begins with h and two momenta, and its rate. */
export function motionOf([h, hu, hv]: Expr[], [, fx, fy]: Expr[], wave: Expr): Motion {
  return {
    h,
    wave,
    speed: f`hypot(${hu}, ${hv}) / ${h}`,
    acceleration: f`hypot(${fx}, ${fy}) / ${h}`,
  };
}

export interface Limit<Seen = Motion> {
  /** What it needs in the monitor's tally, under names that begin with "speed". */
  columns: Record<string, Reduction>;
  report(k: KernelBuilder, node: Index, motion: Seen): Record<string, Expr>;
  /** From a step at a CFL number of 1 to one within the limit. */
  apply(unitStep: number, tally: Tally): number;
}

/** Several limits as one. Those that a run does not need are undefined. */
export function allOf(...given: (Limit | undefined)[]): Limit {
  const limits = given.filter((limit) => limit !== undefined);
  return {
    columns: Object.assign({}, ...limits.map(({ columns }) => columns)),
    report: (...at) => Object.assign({}, ...limits.map((limit) => limit.report(...at))),
    apply(unitStep, tally) {
      for (let i = 0; i < limits.length; i++) unitStep = limits[i].apply(unitStep, tally);
      return unitStep;
    },
  };
}

/** The unit step is at most `most` over the largest value of a rate at any node. */
export function rateLimit(
  name: string,
  most: number,
  rate: (k: KernelBuilder, node: Index, motion: Motion) => Expr,
): Limit {
  return {
    columns: { [name]: "max" },
    report: (...at) => ({ [name]: rate(...at) }),
    apply: (unitStep, tally) => Math.min(unitStep, most / tally.read(name)),
  };
}

/** A limit on the step, as a step at a CFL number of 1. A number above the default stretches it too. */
export function asUnitStep(limit: number, { cfl, defaultCfl }: Time): number {
  return limit / Math.min(cfl, defaultCfl);
}

/**
 * The share of a method's reach from which a step is unstable: a damped spectrum is not all on the real axis.
 * Such a step is cut to the share SAFE.
 */
const UNSTABLE = { damped: 0.92, undamped: 0.99 }, SAFE = 0.75;

/**
 * Keeps the step stable where an element is far from square. `distance` is the paper's unit step times the
 * fastest wave. There is no limit if that is stable on this mesh whatever the flow.
 */
export function shapeLimit(
  machine: Machine,
  elements: Discrete & { count: number },
  damping: Damping,
  { time, viscosity }: { time: Time; viscosity?: object },
  distance: number,
): Limit<Pick<Motion, "wave">> | undefined {
  const { reach } = INTEGRATORS[time.integrator], { count } = elements;
  const kind = damping === "none" && !viscosity ? "undamped" : "damped",
    edge = asUnitStep(reach[kind], time);
  const harmless = UNSTABLE[kind] * edge / distance,
    radii = spectralRadii(measured(elements), damping, harmless);
  if (extent(radii)[1] <= harmless) return undefined;
  const array = machine.array(count, [radii.length / count]).write(radii);
  return {
    columns: { speedOfShape: "max" },
    report: (k, node, { wave }) => ({ speedOfShape: f`${wave} * ${k.load(array.at(node))}` }),
    apply(unitStep, tally) {
      const longest = edge / tally.read("speedOfShape");
      return unitStep > UNSTABLE[kind] * longest ? SAFE * longest : unitStep;
    },
  };
}

/** An inertial oscillation is lost if it errs by the first share over the run; it is then held to the second. */
const LOST = 0.05, FOLLOWED = 0.01;

/** In radians: the least turn in a step that is ever asked for, and the most that is ever allowed. */
const SMALL_TURN = 0.1, LARGE_TURN = 1;

/** Makes the step follow the turning of a current. */
export function rotationLimit(points: Points, coriolis: Expr, time: Time): Limit | undefined {
  if (isZero(coriolis)) return undefined;
  const { highest, lowest } = courseOf(
    points,
    listOf(points.count, (i) => i),
    [coriolis],
    time.end,
  );
  const rate = Math.max(largestMagnitude(highest[0]), largestMagnitude(lowest[0]));
  if (!(rate > 0 && rate < Infinity)) return undefined;
  // A method of order p errs by about (f dt)^p / (p + 1)! for each radian.
  const { order } = INTEGRATORS[time.integrator];
  const factorial = listOf(order + 1, (i) => i + 1).reduce((a, b) => a * b);
  const [lost, followed] = [LOST, FOLLOWED].map((error) => {
    const turn = (error * factorial / (rate * time.end)) ** (1 / order);
    return asUnitStep(Math.min(Math.max(turn, SMALL_TURN), LARGE_TURN) / rate, time);
  });
  return {
    columns: {},
    report: () => ({}),
    apply: (unitStep) => unitStep > lost ? followed : unitStep,
  };
}

/**
 * The most that explicit friction may take of a velocity in one step. A quadratic law then moves the
 * spectrum by 1, which is the room that the waves leave.
 */
const FRICTION_SHARE = 0.5;

/**
 * The rate that a step must follow, for friction whose rate is k times the speed. Water at rest has
 * none yet, but an acceleration a gives it k a dt within the step, so sqrt(k a) counts as well.
 */
export function quadraticPace(k: Expr, { speed, acceleration }: Motion): Expr {
  return f`max(${k} * ${speed}, sqrt(${k} * ${acceleration}))`;
}

/** Makes the step follow explicit friction. */
export function frictionLimit(
  forces: NodalForces,
  { gravity: g, time }: { gravity: number; time: Time },
): Limit | undefined {
  if (!forces.formulas.friction) return undefined;
  return rateLimit("speedOfFriction", asUnitStep(FRICTION_SHARE, time), (k, node, motion) => {
    const friction = forces.load(k, node).friction!;
    const perSpeed = frictionRate({ h: motion.h, u: ONE, v: ZERO }, friction, g);
    return friction.law === "linear" ? perSpeed : quadraticPace(perSpeed, motion);
  });
}
