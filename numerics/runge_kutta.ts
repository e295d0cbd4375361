/** Explicit Runge-Kutta methods in low-storage form, with a kernel for the update of each stage. */

import { type Expr, f } from "../formula/mod.ts";
import { type ItemArray, type Kernel, type Machine, stride } from "../kernels/mod.ts";
import { listOf } from "../support/lists.ts";

export interface Method {
  order: number;
  /** How far its region of stability reaches along the negative real axis, and the imaginary one. */
  reach: { damped: number; undamped: number };
  /** Arrays needed besides the state. */
  registers: number;
  stages: {
    /** When the stage's rate is evaluated, as a fraction of the step. */
    time: number;
    /** From the state, dt times its rate, and the registers, to the new state and registers. */
    update(U: Expr, dU: Expr, ...registers: Expr[]): Expr[];
  }[];
}

/**
 * Shu and Osher's method, Wintermeyer thesis (5.104). Its convex combinations are written as
 * increments on U0, so that the rounding of 2/3 cannot bias a conserved total.
 */
const SSPRK3: Method = {
  order: 3,
  reach: { damped: 2.51, undamped: 1.73 },
  registers: 1,
  stages: [
    { time: 0, update: (U, dU) => [f`${U} + ${dU}`, U] },
    { time: 1, update: (U, dU, U0) => [f`${U0} + 1/4 * (${U} - ${U0} + ${dU})`] },
    { time: 1 / 2, update: (U, dU, U0) => [f`${U0} + 2/3 * (${U} - ${U0} + ${dU})`] },
  ],
};

/** Carpenter and Kennedy (1994): five stages, fourth order. Each row is A, B and C. */
const CK45: Method = {
  order: 4,
  reach: { damped: 4.65, undamped: 3.34 },
  registers: 1,
  stages: [
    [0, 1432997174477 / 9575080441755, 0],
    [-567301805773 / 1357537059087, 5161836677717 / 13612068292357, 1432997174477 / 9575080441755],
    [-2404267990393 / 2016746695238, 1720146321549 / 2090206949498, 2526269341429 / 6820363962896],
    [-3550918686646 / 2091501179385, 3134564353537 / 4481467310338, 2006345519317 / 3224310063776],
    [-1275806237668 / 842570457699, 2277821191437 / 14882151754819, 2802321613138 / 2924317926251],
  ].map(([A, B, C]) => ({
    time: C,
    update: (U, dU, previous) => {
      const k = f`${A} * ${previous} + ${dU}`;
      return [f`${U} + ${B} * ${k}`, k];
    },
  })),
};

/** The classical method. S gathers k1 + 2 k2 + 2 k3. */
const RK4: Method = {
  order: 4,
  reach: { damped: 2.78, undamped: 2.82 },
  registers: 2,
  stages: [
    { time: 0, update: (U, dU) => [f`${U} + ${dU} / 2`, dU, U] },
    { time: 1 / 2, update: (_U, dU, S, U0) => [f`${U0} + ${dU} / 2`, f`${S} + 2 * ${dU}`] },
    { time: 1 / 2, update: (_U, dU, S, U0) => [f`${U0} + ${dU}`, f`${S} + 2 * ${dU}`] },
    { time: 1, update: (_U, dU, S, U0) => [f`${U0} + (${S} + ${dU}) / 6`] },
  ],
};

export const INTEGRATORS = { ssprk3: SSPRK3, ck45: CK45, rk4: RK4 };
export type Integrator = keyof typeof INTEGRATORS;

/** A kernel that works on each value of some arrays of one shape. It stores to the first ones. */
export function pointwise(
  machine: Machine,
  name: string,
  arrays: readonly ItemArray[],
  compute: (...values: Expr[]) => Expr[],
): Kernel {
  return machine.kernel(name, arrays[0].items, (k) => {
    k.loop(arrays[0].size, (slot) => {
      const cells = arrays.map((array) => ({ array, index: stride(slot, 1) }));
      const results = compute(...k.load(cells));
      k.store(cells.slice(0, results.length), results);
    });
  });
}

/** For each stage, the kernel that advances `state` by its `rate`. */
export function stageUpdates(
  machine: Machine,
  method: Method,
  dt: Expr,
  state: ItemArray,
  rate: ItemArray,
): Kernel[] {
  const registers = listOf(method.registers, () => machine.array(state.items, state.shape));
  return method.stages.map(({ update }, stage) =>
    pointwise(
      machine,
      `stage ${stage + 1}`,
      [state, ...registers, rate],
      (U, ...rest) => update(U, f`${dt} * ${rest.pop()!}`, ...rest),
    )
  );
}
