/**
 * A long kernel without loops, such as a flux with its WENO reconstructions, is recorded one chain of
 * operations after another, and a processor sees too little of it to overlap them. So an operation whose
 * operands would not be ready yields its place to a later one. No bit changes.
 */

import { type Instruction, latencyOf, operandsOf, placeOf, type Program } from "../program.ts";

/** Of a shorter kernel a processor sees enough, and overlaps one block of items with the next. */
const LONG = 500;

/** How many instructions are looked at for each place. More would keep too many values in use. */
const AHEAD = 48;

const OPERATIONS_PER_CYCLE = 2;

export function woven(program: Program): Program {
  if (program.body.length < LONG || program.body.some((one) => "body" in one)) return program;
  const left = program.body.toReversed(), body: Instruction[] = [];
  /** The cycle at which each value is known, once it has its place. */
  const known = new Float64Array(program.registers).fill(Infinity);
  for (let now = 0; left.length > 0;) {
    let best = left.length - 1, soonest = Infinity, afterAccess = false;
    for (let i = best; i >= Math.max(0, left.length - AHEAD) && soonest > now; i--) {
      // Loads and stores keep their order.
      const isAccess = placeOf(left[i]) !== undefined;
      if (isAccess && afterAccess) continue;
      afterAccess ||= isAccess;
      const start = operandsOf(left[i]).reduce((last, r) => Math.max(last, known[r]), now);
      if (start < soonest) [best, soonest] = [i, start];
    }
    const [one] = left.splice(best, 1);
    body.push(one);
    if ("to" in one) known[one.to] = soonest + latencyOf(one);
    now = soonest + (one.kind === "operate" ? 1 / OPERATIONS_PER_CYCLE : 0);
  }
  return { ...program, body };
}
