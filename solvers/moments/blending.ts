/** The share beta of finite volumes in each element, which Section 4 cites from Hennemann et al. (2021). */

import { dot, type Expr, f } from "../../formula/mod.ts";
import type { KernelBuilder } from "../../kernels/mod.ts";
import { modalTransform } from "../../numerics/operators.ts";
import { listOf } from "../../support/lists.ts";
import { shareOf } from "../common/scheme/blending.ts";
import type { Elements } from "./elements.ts";

export function ownShare(k: KernelBuilder, elements: Elements): Expr {
  const { n, rule, model } = elements;
  // The paper names u^3, and the authors' code takes (h u)^3.
  const cubes = listOf(n, (node) => f`${elements.loadWater(k, node)[model.indicator]}^3`);
  return shareOf(modalTransform(rule).map((row) => f`${dot(row, cubes)}^2`));
}
