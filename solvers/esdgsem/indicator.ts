/** How much viscosity an element gets, from the decay of its Legendre modes: (5.128) to (5.136). */

import { dot, type Expr, f, sum } from "../../formula/mod.ts";
import type { KernelBuilder } from "../../kernels/mod.ts";
import { modalTransform } from "../../numerics/operators.ts";
import { listOf } from "../../support/lists.ts";
import type { Water } from "../common/physics/shallow_water.ts";
import { eachLine } from "../common/scheme/lines.ts";
import { roughness } from "../common/scheme/roughness.ts";
import type { Elements } from "./elements.ts";
import type { Viscosity } from "./setup.ts";

/** The modes V^-1 Q V^-T of an indicator Q, which (5.128) prints with clashing indices. */
function modesOf(k: KernelBuilder, elements: Elements, indicator: (W: Water) => Expr): Expr[] {
  const { nodes, points, rule } = elements;
  const inverse = modalTransform(rule), modes = k.local(nodes);
  eachLine(k, points, (line, axis) => {
    const cells = line.map((node) => modes.at(node));
    const Q = axis > 0 ? k.load(cells) : line.map((node) => indicator(elements.loadWater(k, node)));
    k.store(cells, inverse.map((row) => dot(row, Q)));
  });
  return listOf(nodes, (mode) => k.load(modes.at(mode)));
}

/** The energy of the modes of each degree, from which I1 and I2 of (5.133) and (5.134) follow. */
export function energiesOf(
  k: KernelBuilder,
  elements: Elements,
  indicator: (W: Water) => Expr,
): Expr[] {
  const { n } = elements, modes = modesOf(k, elements, indicator);
  const degreeOf = (mode: number): number => Math.max(mode % n, Math.floor(mode / n));
  return listOf(
    n,
    (degree) => sum(modes.filter((_, mode) => degreeOf(mode) === degree).map((Q) => f`${Q}^2`)),
  );
}

/** epsilon of (5.135), whose middle branch holds only up to sigma_max. */
export function viscosityOf(k: KernelBuilder, elements: Elements, viscosity: Viscosity): Expr {
  const { strength, sigma: [min, max], indicator } = viscosity;
  const I = roughness(
    energiesOf(k, elements, ({ h, b }) => indicator === "h" ? h : f`${h} + ${b}`),
  );
  const [smooth, rough] = [min, max].map((sigma) => 10 ** sigma);
  const epsilon = k.variable(f`if(${I} > ${smooth}, ${strength}, 0)`);
  k.when(f`${smooth} < ${I} < ${rough}`, () => {
    const ramp = f`1 + sin(pi * (log10(${I}) - ${(max + min) / 2}) / ${max - min})`;
    k.store(epsilon, f`${strength} / 2 * max(0, ${ramp})`);
  });
  return k.load(epsilon);
}
