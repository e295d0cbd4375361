/**
 * How much round-off a run gathers, relative to the size of its data.
 *
 * Each step rounds the state, and those errors add up at random. Each step also rounds fluxes that
 * ought to cancel, and in a steady state it rounds them the same way every time, so those errors may
 * add up steadily: by about one rounding in each unit step, the step at a CFL number of 1. At worst a
 * flux takes a handful of roundings, and a derivative sums one flux for each node of a line.
 */

const ROUNDINGS = 8;

/**
 * The rounding of the initial data is an imbalance too. It shows at once, and rings out while waves
 * cross an element or two, so this many unit steps count from the start.
 */
const SETTLING = 8;

export const VALUE_REASON =
  `round-off by the time T is at most ${ROUNDINGS} eps (1 + sqrt(steps) + n max(${SETTLING}, T / dt1)) times the size of the ` +
  "data: the state's roundings add up at random, and those of the n fluxes in a derivative may add up " +
  "steadily, where dt1 is the step at a CFL number of 1";
export const INTEGRAL_REASON =
  `round-off by the time T is at most ${ROUNDINGS} eps (1 + sqrt(steps) + T / dt1) times the size of the ` +
  "integral: the state's roundings add up at random, and each flux enters two nodes, in which its own " +
  "rounding cancels; dt1 is the step at a CFL number of 1";

/** Each is relative to the scale of what it is applied to. */
export interface Roundoff {
  /** How far round-off alone can have moved a value. */
  roundoff: number;
  /** The same for the integral of a conserved variable. */
  integral: number;
  /** How far it usually has. An error below this says nothing about convergence. */
  floor: number;
}

/** `unitSteps` is the run's length in unit steps, and `n` the number of nodes along an element. */
export function roundoffOf(epsilon: number, steps: number, unitSteps: number, n: number): Roundoff {
  const random = 1 + Math.sqrt(steps);
  return {
    roundoff: ROUNDINGS * epsilon * (random + n * Math.max(SETTLING, unitSteps)),
    integral: ROUNDINGS * epsilon * (random + unitSteps),
    floor: epsilon * (ROUNDINGS * random + unitSteps),
  };
}

/**
 * The entropy rate is a sum of fluxes that cancel. Summed without signs they come to size / unitStep
 * in a fast flow, and to the Froude number times that in a slow one, since still water has no flux.
 * The total moves by the rounding of the state in each of up to five stages, and by that of its sum.
 */
export const RATE_ROUNDINGS = 4, TOTAL_ROUNDINGS = 4;

/** The Froude number is known as a mean over the domain, and its peaks may be this much higher. */
export const FROUDE_PEAK = 4;

export const RATE_REASON =
  `${RATE_ROUNDINGS} roundings of the entropy fluxes that cancel in the rate: the size of the entropy ` +
  `over the time in which a wave crosses from node to node, times ${FROUDE_PEAK} times the Froude ` +
  "number that the flow's own energy allows, if that is below 1";
export const RISE_REASON = `${TOTAL_ROUNDINGS} roundings of the total in one step`;

/** A surface that is level within this many roundings, with velocities to match, is at rest. */
export const REST_ROUNDINGS = 64;

/**
 * Round-off excuses nothing that a user would see in a plot: a thousandth of the depth, or a
 * hundredth of the flow's own energy. Where it would, a claim is not settled.
 */
export const VISIBLE_DRIFT = 1e-3, VISIBLE_ENERGY = 1e-2;
