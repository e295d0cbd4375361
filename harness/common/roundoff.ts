/**
 * How much round-off a run gathers, relative to the size of its data.
 *
 * Each step rounds the state, and those errors add up at random. Each step also rounds fluxes that
 * ought to cancel, and in a steady state it rounds them the same way every time, so those errors may
 * add up steadily: by about one rounding in each unit step, the step at a CFL number of 1. At worst a
 * flux takes a handful of roundings, and a derivative sums one flux for each node of a line.
 */

import type { Measurement } from "./measurement.ts";

const ROUNDINGS = 8;

export const ROUNDOFF_REASON =
  `round-off is at most ${ROUNDINGS} eps (1 + sqrt(steps) + n T / dt1) times the size of the data: the ` +
  "state's roundings add up at random, and those of the n fluxes in a derivative may add up steadily " +
  "over the time T, where dt1 is the step at a CFL number of 1";

/** `unitSteps` is the run's length in unit steps, and `n` the number of nodes along an element. */
export function roundoffOf(
  epsilon: number,
  steps: number,
  unitSteps: number,
  n: number,
): Pick<Measurement, "roundoff" | "floor"> {
  const random = 1 + Math.sqrt(steps);
  return {
    roundoff: ROUNDINGS * epsilon * (random + n * unitSteps),
    floor: epsilon * (ROUNDINGS * random + unitSteps),
  };
}

/**
 * The rate is a sum of fluxes that cancel, each about size / unitStep when summed without signs. The
 * total moves by the rounding of the state in each of up to five stages, and by that of its own sum.
 */
export const RATE_ROUNDINGS = 4, TOTAL_ROUNDINGS = 4;

export const RATE_REASON =
  `${RATE_ROUNDINGS} roundings of the entropy fluxes that cancel in the rate, taken as the size of the ` +
  "entropy over the time in which a wave crosses from node to node";
export const RISE_REASON = `${TOTAL_ROUNDINGS} roundings of the total in one step`;
