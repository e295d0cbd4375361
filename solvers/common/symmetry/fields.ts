/** The image of a formula: at each moved point and time, the value that it had at the original. */

import { dot, type Expr, f, fold, rebuild, variable } from "../../../formula/mod.ts";
import { Points, tabulate, type Tabulation, tabulationOf } from "../../../numerics/points.ts";
import { seriesOf, seriesVariable } from "../../../numerics/time_series.ts";
import { moveMesh, reorder } from "./mesh.ts";
import { factorOf, inverseOf, type Motion, type Unit } from "./motion.ts";

/** East and north at a place on the sphere, as Cartesian vectors. */
function compass(lon: Expr, lat: Expr): Expr[][] {
  return [
    [f`-sin(${lon})`, f`cos(${lon})`, f`0`],
    [f`-sin(${lat}) * cos(${lon})`, f`-sin(${lat}) * sin(${lon})`, f`cos(${lat})`],
  ];
}

export class Fields {
  /** Each variable of the original, in terms of the image's. */
  private readonly old: Record<string, Expr>;
  private readonly tables = new Map<Expr, Expr>();

  constructor(readonly motion: Motion) {
    const { axes, signs, offset, length, time } = inverseOf(motion), sphere = axes.length === 3;
    const scaled = (name: string, by: number): Expr => f`${variable(name)} * ${by}`;
    this.old = { t: scaled("t", time), b: scaled("b", length), dx: scaled("dx", length) };
    for (const names of sphere ? ["XYZ"] : ["xy", "XY"]) {
      axes.forEach((axis, i) =>
        this.old[names[i]] = f`${scaled(names[axis], signs[i] * (sphere ? 1 : length))} + ${
          offset[i]
        }`
      );
    }
    if (!sphere || !this.turns) return;
    const { X, Y, Z } = this.old;
    // As on the mesh: lon is 0 at a pole, and pi on the far meridian.
    this.old.lon = f`if(${Y} == 0, if(${X} < 0, pi, 0), atan2(${Y}, ${X}))`;
    this.old.lat = f`atan2(${Z}, hypot(${X}, ${Y}))`;
  }

  get turns(): boolean {
    return this.motion.axes.some((axis, i) => axis !== i || this.motion.signs[i] < 0);
  }

  scalar(expr: Expr, unit: Unit): Expr {
    return f`${factorOf(this.motion, unit)} * ${this.carry(expr)}`;
  }

  /** By its components along the coordinates. */
  vector(components: readonly Expr[], unit: Unit): Expr[] {
    const { axes, signs } = this.motion, carried = components.map((one) => this.scalar(one, unit));
    return components.map((_, i) => f`${signs[i]} * ${carried[axes[i]]}`);
  }

  /** A vector on the sphere, by its components to the east and to the north. */
  tangent(components: readonly Expr[], unit: Unit): Expr[] {
    const here = compass(variable("lon"), variable("lat"));
    if (!this.turns) return components.map((one) => this.scalar(one, unit));
    const cartesian = [0, 1, 2].map((axis) => dot(components, here.map((along) => along[axis])));
    const moved = this.vector(cartesian, unit);
    return here.map((along) => dot(along, moved));
  }

  /** Positions, which move with the origin too. */
  position(components: readonly Expr[]): Expr[] {
    return this.vector(components, [1, 0]).map((x, i) => f`${x} + ${this.motion.offset[i]}`);
  }

  private carry(expr: Expr): Expr {
    return fold<Expr>([expr], (node, args) => {
      if (node.name === undefined) return rebuild(node, args);
      if (Object.hasOwn(this.old, node.name)) return this.old[node.name];
      if (!this.tables.has(node)) this.tables.set(node, this.carryTable(node));
      return this.tables.get(node)!;
    })[0];
  }

  private carryTable(leaf: Expr): Expr {
    const series = seriesOf(leaf), table = tabulationOf(leaf), { time } = this.motion;
    if (series) return seriesVariable({ ...series, times: series.times.map((t) => time * t) });
    return table ? tabulate(this.carryTabulation(table)) : leaf;
  }

  /** It is asked on the original mesh, since it may march along that. */
  private carryTabulation(table: Tabulation): Tabulation {
    const { motion } = this, { gradient } = table, planar = motion.axes.length === 2;
    const slopes = (known: Expr[]): Expr[] =>
      planar
        ? this.vector([known[0], known[1] ?? f`0`], [-1, 0])
        : known.map((slope) => this.carry(slope));
    return {
      ...table,
      gradient: gradient && (planar || !this.turns) ? slopes(gradient) : undefined,
      values({ mesh, abscissae, sampling }, t) {
        const original = moveMesh(inverseOf(motion), mesh);
        const values = table.values(new Points(original, abscissae, sampling), t / motion.time);
        return reorder(motion, original, abscissae.length, values);
      },
    };
  }
}
