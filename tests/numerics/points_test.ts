import assert from "node:assert/strict";
import { f, variable } from "../../formula/mod.ts";
import { boxMesh } from "../../numerics/mesh/box.ts";
import { Points } from "../../numerics/points.ts";
import { lobatto } from "../../numerics/quadrature.ts";
import { between, forAll } from "../property.ts";

Deno.test("a jump on an element's edge stays there, however far from the origin", () => {
  forAll([between(-1, 1), between(0, 7.3), between(-2, 3)], (sign, power, size) => {
    const origin = Math.round(sign * 10 ** power),
      width = 10 ** size,
      line = [origin, origin + 4 * width];
    for (
      const [name, domain, cells] of [["x", [line], [4]], ["y", [[0, 1], line], [1, 4]], ["X", [
        line,
      ], [4]]]
    ) {
      const points = new Points(
        boxMesh({ domain, cells, periodic: [] }),
        lobatto(4).abscissae,
        "inside",
      );
      const [at, edge] = [variable(name), origin + 2 * width];
      for (const values of points.sample([f`${at} < ${edge}`, f`${at} <= ${edge}`])) {
        assert.ok(values.every((value, i) => value === Number(i < points.count / 2)));
      }
    }
  });
});
