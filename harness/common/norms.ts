/** The metrics of a solution: integrals, extremes, and its errors against another. */

import type { Columns } from "../../numerics/mesh/mesh.ts";
import { extent, gauss, integrate, lobatto, type Rule } from "../../numerics/quadrature.ts";
import {
  type Layout,
  meansOver,
  type Solution,
  transfer,
  weightsFor,
} from "../../numerics/solution.ts";
import type { Norm } from "../../solvers/common/keys/setup.ts";
import type { Reading } from "../../solvers/solver.ts";
import { InputError } from "../../support/errors.ts";
import { doublesOf, mapValues, named } from "../../support/lists.ts";

export type Metrics = Record<string, Reading>;

/** The variables that get metrics of their own: all but those that are only parts of a vector. */
function reportedVariables({ final, vectors, state }: Solution): string[] {
  const parts = Object.values(vectors).flat();
  return Object.keys(final).filter((name) => state.includes(name) || !parts.includes(name));
}

export function summaryMetrics(solution: Solution): Metrics {
  const { weights, scales } = solution, measure = integrate(weights);
  const metrics: Metrics = {};
  for (const name of reportedVariables(solution)) {
    const scale = scales[name];
    const [before, after] = (["initial", "final"] as const).map((when) => {
      const values = solution[when][name];
      const [value, [least, most]] = [integrate(weights, values), extent(values)];
      metrics[`${when}.${name}.integral`] = { value, scale: scale * measure };
      metrics[`${when}.${name}.min`] = { value: least, scale };
      metrics[`${when}.${name}.max`] = { value: most, scale };
      return value;
    });
    metrics[`change.${name}.integral`] = { value: after - before, scale: scale * measure };
  }
  return metrics;
}

/** The rule at whose points errors are taken. */
export function ruleFor({ points }: Norm, { rule, dimension }: Layout): Rule {
  const n = rule.abscissae.length;
  if (points === "nodes") return rule;
  if (n === 1) throw new InputError("a grid of points has no other; use nodes", ["norm", "points"]);
  if (points === "gauss") return gauss(Math.max(n + 1, dimension === 1 ? 8 : 0));
  return lobatto(points === "ends" ? 2 : 2 * n - 1);
}

function normsOf(
  size: Float64Array,
  weights: Float64Array,
  divisor: number,
): Record<string, number> {
  return {
    l1: integrate(weights, size) / divisor,
    l2: Math.sqrt(integrate(weights, size.map((value) => value * value)) / divisor),
    linf: extent(size)[1],
  };
}

/**
 * error.V.l1, l2 and linf. They are taken on the elements of `mesh`, at the points of the norm, where
 * `truth` must give each variable. A relative error is left out where the truth is zero.
 */
export function errorMetrics(
  solution: Solution,
  mesh: Solution,
  truth: (layout: Layout) => Columns,
  norm: Norm,
): Metrics {
  const { scales } = solution;
  const layout = { ...mesh, rule: ruleFor(norm, mesh) };
  const own = mesh === solution && layout.rule === solution.rule;
  const [actual, wanted] = [
    own ? solution.final : transfer(solution.final, solution, layout),
    truth(layout),
  ];
  const quadrature = layout.rule === mesh.rule ? mesh.weights : weightsFor(mesh, layout.rule);
  const [measure, count] = [integrate(mesh.weights), quadrature.length];
  const weights = norm.weights === "uniform" ? quadrature.map(() => measure / count) : quadrature;
  const divisor = norm.scale === "integral" ? 1 : integrate(weights);
  const ofOne: Record<string, number> = norm.scale === "integral"
    ? { l1: measure, l2: Math.sqrt(measure) }
    : {};

  const metrics: Metrics = {};
  const scalars = reportedVariables(solution).map((name): [string, string[]] => [name, [name]]);
  for (const [name, all] of [...scalars, ...Object.entries(solution.vectors)]) {
    const parts = all.filter((part) => part in wanted);
    if (parts.length === 0) continue;
    const length = (of: (part: string, i: number) => number): Float64Array =>
      doublesOf(
        count,
        (i) =>
          parts.length === 1
            ? Math.abs(of(parts[0], i))
            : Math.hypot(...parts.map((part) => of(part, i))),
      );
    const errors = normsOf(
      length((part, i) => actual[part][i] - wanted[part][i]),
      weights,
      divisor,
    );
    const sizes = norm.scale === "relative"
      ? normsOf(length((part, i) => wanted[part][i]), weights, divisor)
      : {};
    for (const [which, error] of Object.entries(errors)) {
      const by = sizes[which] ?? 1,
        scale = (scales[name] ?? scales[parts[0]]) * (ofOne[which] ?? 1);
      if (by !== 0) metrics[`error.${name}.${which}`] = { value: error / by, scale: scale / by };
    }
  }
  return metrics;
}

/** The finer run's means over the cells of an outside program. Velocities follow from the means. */
function meansOn({ lattice }: Solution, finer: Solution): Columns {
  const { nx, ny } = finer.lattice;
  if (nx % lattice.nx !== 0 || ny % lattice.ny !== 0) {
    const [fine, coarse] = [finer.lattice, lattice]
      .map(({ nx, ny }) => finer.dimension === 1 ? nx : `${nx} by ${ny}`);
    throw new InputError(
      `the reference's ${fine} cells do not nest in the run's ${coarse}; give it a whole multiple, ` +
        "or give values: points",
    );
  }
  const means = meansOver(finer.final, finer, lattice), { h } = means;
  for (const name of ["u", "v"].filter((name) => means[`h${name}`])) {
    means[name] = means[`h${name}`].map((q, i) => h[i] > 0 ? q / h[i] : 0);
  }
  return means;
}

/** Errors against a finer run. With Gauss points they are taken on its elements, else on the run's own. */
export function errorsAgainst(solution: Solution, reference: Solution, norm: Norm): Metrics {
  if ([solution, reference].some((one) => one.holds === "scattered" || one.weights.length === 0)) {
    throw new InputError(
      "a reference needs an outside program's solution on a uniform grid of cells; give exact",
    );
  }
  if (
    solution.dimension !== reference.dimension ||
    solution.lattice.panels !== reference.lattice.panels
  ) {
    throw new InputError(
      "the reference has another mesh than the run; change only its cells, degree or scheme",
    );
  }
  // A part of a vector that only one of the two has, such as a higher mode, is 0 in the other.
  const vectors = mapValues(
    solution.vectors,
    (parts, name) => [...new Set([...parts, ...reference.vectors[name] ?? []])],
  );
  const [own, finer] = [solution, reference].map((one): Solution => {
    const parts = Object.values(vectors).flat(), none = new Float64Array(one.weights.length);
    return { ...one, vectors, final: { ...named(parts, parts.map(() => none)), ...one.final } };
  });
  const truth = (layout: Layout): Columns =>
    own.holds === "means" ? meansOn(own, finer) : transfer(finer.final, finer, layout);
  return errorMetrics(own, norm.points === "gauss" ? finer : own, truth, norm);
}
