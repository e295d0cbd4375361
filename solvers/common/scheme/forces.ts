/** A setup's forces at the nodes, for kernels. */

import { type Expr, isZero, ZERO } from "../../../formula/mod.ts";
import type { Index, KernelBuilder, Machine } from "../../../kernels/mod.ts";
import { NodalField } from "../../../numerics/nodal_field.ts";
import type { Points } from "../../../numerics/points.ts";
import { InputError } from "../../../support/errors.ts";
import { figure } from "../../../support/words.ts";
import { coefficientFlaw } from "../keys/forces.ts";
import { type Forces, forcesOf, type Friction } from "../physics/shallow_water.ts";

function requireValid({ law, coefficient }: Friction, points: Points): void {
  if (coefficient.value !== undefined) return;
  const [values] = points.sample([coefficient]);
  const bad = values.findIndex((value) => coefficientFlaw(law, value) !== undefined);
  if (bad < 0) return;
  throw new InputError(
    `this is ${figure(values[bad])} at ${points.describe(bad)}; ${
      coefficientFlaw(law, values[bad])
    }`,
    ["friction", law],
  );
}

export class NodalForces {
  /** As formulas in place and time. */
  readonly formulas: Forces;
  readonly raining: boolean;
  private readonly field: NodalField;

  constructor(machine: Machine, points: Points, setup: Partial<Forces> & { bottom: Expr }) {
    const { coriolis, friction, rain } = this.formulas = forcesOf(setup);
    if (friction) requireValid(friction, points);
    this.raining = !isZero(rain);
    this.field = new NodalField(machine, points, [coriolis, rain, friction?.coefficient ?? ZERO]);
  }

  /** At one node, at the time last set. */
  load(k: KernelBuilder, node: Index): Forces {
    const [coriolis, rain, coefficient] = this.field.load(k, node), { friction } = this.formulas;
    return { coriolis, rain, friction: friction && { law: friction.law, coefficient } };
  }

  setTime(t: number): void {
    this.field.setTime(t);
  }
}
