/**
 * What drives a flow from outside, at its boundaries and as rain, and what that asks of the step. The
 * waves inside know nothing of a flood that is yet to come.
 */

import { type Expr, f, isZero, sum, ZERO } from "../../../formula/mod.ts";
import { type Course, courseOf, rowTimes } from "../../../numerics/course.ts";
import { sideNode } from "../../../numerics/mesh/mesh.ts";
import type { Points } from "../../../numerics/points.ts";
import { extent } from "../../../numerics/quadrature.ts";
import { intervalOf } from "../../../numerics/search.ts";
import { interpolate } from "../../../numerics/time_series.ts";
import { listOf } from "../../../support/lists.ts";
import { type Condition, isStated, type Stated } from "../keys/boundary.ts";
import type { PlanarProblem } from "../physics/planar.ts";
import { statedValues } from "./ghosts.ts";

/** In one step, what drives the flow moves by at most this share of its range: 25 steps a period. */
const TRAVEL = 1 / 8;

/**
 * An `exact` boundary mostly continues the flow inside, whose waves then set a step that suits it too.
 * It shortens a step only if its waves are this many times faster, or if it crosses its range and comes
 * half way back within two steps.
 */
const OUTRUNS = 3, THERE_AND_BACK = 1.5;

/** A jump in time cannot be resolved. It is crossed with this share of a step. */
const SHORTEST = 1e-3;

/** Abscissae for a scheme whose own points do not include the ends of an element. */
export const ENDS: Float64Array = Float64Array.of(-1, 1);

/** The points on the sides that have a condition. */
function pointsOn(
  { mesh, abscissae, perElement }: Points,
  has: (boundary: number) => boolean,
): number[] {
  const n = abscissae.length, sides = 2 * mesh.dimension, found: number[] = [];
  mesh.topology.boundary.forEach((boundary, face) => {
    for (let m = 0; boundary >= 0 && has(boundary) && m < perElement / n; m++) {
      found.push(Math.floor(face / sides) * perElement + sideNode(face % sides, m, n));
    }
  });
  return found;
}

/** |u| + c of the water that a side lets in on dry land, and the values that it states. */
function statedDrive(stated: Stated, b: Expr, g: number): Expr[] {
  const { discharge: q = ZERO, depth = ZERO } = statedValues(stated, b), h = f`max(${depth}, 0)`;
  const [critical, c] = [f`cbrt(${g} * max(${q}, 0))`, f`sqrt(${g} * ${h})`];
  const speed = stated.discharge
    ? f`if(0 < ${c} < ${critical}, ${q} / ${h} + ${c}, 2 * ${critical})`
    : c;
  return [speed, q, h];
}

/** The same for a state outside. */
function outerDrive([h, ...momenta]: readonly Expr[], g: number): Expr[] {
  const q = f`sqrt(${sum(momenta.slice(0, 2).map((component) => f`${component}^2`))})`;
  return [f`if(${h} > 0, ${q} / ${h} + sqrt(${g} * ${h}), 0)`, h];
}

/** How far a course moves within `dt` of t, before and after. */
function travelAround({ times, travel: values }: Course, t: number, dt: number): number {
  const at = (time: number): number =>
    interpolate({ times, values }, Math.min(Math.max(time, 0), times.at(-1)!));
  return at(t + dt) - at(t - dt);
}

/** The longest step from t, up to `dt`, that is short enough for the steepest part of a course in it. */
function following({ times, travel }: Course, t: number, dt: number): number {
  for (let i = intervalOf(times, t); i < times.length - 1 && times[i] - t < dt; i++) {
    const allowed = TRAVEL * (times[i + 1] - times[i]) / (travel[i + 1] - travel[i]);
    dt = Math.min(dt, Math.max(allowed, times[i] - t));
  }
  return dt;
}

export class Drive {
  /** A speed of waves that the run will come to, whatever it starts with; or 0. */
  readonly speed: number = 0;
  /** The least rain at any place and time. */
  readonly leastRain: number = 0;
  /** The first formula of a boundary's course is the speed of its waves. */
  private readonly stated: Course[] = [];
  private readonly exact?: Course;
  private readonly rows: Float64Array;

  /** `points` include the ends of the elements. With `dry` there is no water at the start. */
  constructor(
    problem: Pick<PlanarProblem, "conditions" | "exact" | "setup">,
    points: Points,
    rain: Expr = ZERO,
    dry = false,
  ) {
    const { conditions, setup: { bottom, gravity: g, time: { end } } } = problem;
    const formulas = [rain], speeds = [0];
    const survey = (condition: Condition, exprs: Expr[]): Course | undefined => {
      const among = pointsOn(points, (boundary) => conditions[boundary] === condition);
      formulas.push(...exprs);
      return among.length > 0 ? courseOf(points, among, exprs, end) : undefined;
    };
    for (const condition of conditions.filter(isStated)) {
      const course = survey(condition, statedDrive(condition, bottom, g));
      if (course) this.stated.push(course);
    }
    if (conditions.includes("exact")) this.exact = survey("exact", outerDrive(problem.exact!, g));
    if (dry && this.exact) this.stated.push(this.exact);
    speeds.push(...this.stated.map(({ highest }) => extent(highest[0])[1]));

    if (!isZero(rain)) {
      const course = courseOf(points, listOf(points.count, (i) => i), [rain], end);
      const { times, highest: [rate], lowest: [least] } = course;
      let fallen = 0;
      for (let i = 1; i < times.length; i++) {
        fallen += Math.max(rate[i - 1], rate[i], 0) * (times[i] - times[i - 1]);
      }
      this.stated.push(course);
      this.leastRain = extent(least)[0];
      speeds.push(Math.sqrt(g * fallen));
    }
    this.speed = Math.max(...speeds);
    this.rows = Float64Array.from([0, ...rowTimes(formulas, end), end]);
  }

  /** The step from t in place of `dt`, which waves of the given speed allow. */
  shorten(t: number, dt: number, speed: () => number): number {
    const { stated, exact, rows } = this;
    if (!exact && stated.length === 0) return dt;
    let step = dt;
    if (exact) {
      const { times, highest: [speeds] } = exact, last = intervalOf(times, t + dt) + 1;
      let fastest = 0;
      for (let i = intervalOf(times, t); i <= last; i++) fastest = Math.max(fastest, speeds[i]);
      if (fastest > OUTRUNS * speed()) step *= speed() / fastest;
      if (travelAround(exact, t, step) > THERE_AND_BACK) step = following(exact, t, step);
    }
    const shortest = SHORTEST * Math.min(step, rows.at(-1)!);
    for (let i = 0; i < stated.length; i++) step = following(stated[i], t, step);
    // A step that ends on each row of a table integrates the table exactly.
    const row = intervalOf(rows, t + shortest / 2) + 1;
    if (row < rows.length - 1) step = Math.min(step, rows[row] - t);
    return Math.max(step, shortest / 2);
  }
}
