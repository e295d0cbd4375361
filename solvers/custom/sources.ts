/** The source S(U, x, y, t) at the nodes, with that of a manufactured solution. */

import { derivative, type Expr, f, isZero, minus, plus, sum, ZERO } from "../../formula/mod.ts";
import type { Index, KernelBuilder, Machine } from "../../kernels/mod.ts";
import { NodalField } from "../../numerics/nodal_field.ts";
import type { Points } from "../../numerics/points.ts";
import { listOf } from "../../support/lists.ts";
import type { PlanarProblem } from "../common/physics/planar.ts";
import { partsOf, replacing } from "./parts.ts";
import { along, at, type Equations, given, namesAt, SLOPE } from "./system.ts";

/** The source that makes `problem.exact` a solution, given the equations' own; or none. */
function manufacturedSource(problem: PlanarProblem, equations: Equations): Expr[] {
  const { setup: { manufactured, bottom }, exact, mesh } = problem;
  if (!manufactured) return equations.state.map(() => ZERO);
  const W = [...exact!, bottom];
  const transport = listOf(mesh.dimension, (axis) => {
    const [F, N] = [equations.flux, equations.nonconservative]
      .map((exprs) => at(equations, along(exprs, [1 - axis, axis]), W));
    const slope = (of: Expr): Expr => problem.slope(of, axis);
    return plus(F.map(slope), given(N, namesAt(equations, SLOPE), W.map(slope)));
  });
  const change = transport.reduce(
    (all, one) => plus(all, one),
    exact!.map((U) => derivative(U, "t")),
  );
  return minus(change, at(equations, equations.source, W));
}

/**
 * The root of the sum of |J_ij J_ji| for J = dS/dU. It does not depend on the units of the variables,
 * and is at least the rate of a friction, of an exchange, or of a rotation.
 */
function stiffnessOf({ source, state }: Equations): Expr {
  const J = source.map((S) => state.map((U) => derivative(S, U)));
  return f`sqrt(${sum(J.flatMap((row, i) => row.map((Jij, j) => f`abs(${Jij} * ${J[j][i]})`)))})`;
}

export class Sources {
  /** Whether there is any, and whether it depends on the state so as to limit the step. */
  readonly any: boolean;
  readonly stiff: boolean;
  /** S, and then its stiffness. */
  private readonly exprs: Expr[];
  /** Their parts that depend on place and time alone. The field has these, and then the manufactured source. */
  private readonly parts: Expr[];
  private readonly field: NodalField;

  constructor(
    machine: Machine,
    points: Points,
    problem: PlanarProblem,
    private readonly equations: Equations,
  ) {
    const manufactured = manufacturedSource(problem, equations), stiffness = stiffnessOf(equations);
    this.any = ![...equations.source, ...manufactured].every(isZero);
    this.stiff = !isZero(stiffness);
    this.exprs = [...equations.source, stiffness];
    this.parts = partsOf(this.exprs, (name) => !namesAt(equations).includes(name));
    this.field = new NodalField(machine, points, [...this.parts, ...manufactured]);
  }

  /** W is the state at the node, followed by b. */
  load(k: KernelBuilder, node: Index, W: Expr[]): { S: Expr[]; stiffness: Expr } {
    const manufactured = this.field.load(k, node),
      values = manufactured.splice(0, this.parts.length);
    const own = at(this.equations, replacing(this.exprs, this.parts, values), W);
    return { S: plus(manufactured, own), stiffness: own.at(-1)! };
  }

  setTime(t: number): void {
    this.field.setTime(t);
  }
}
