/** Measures a mesh through its public face alone. */

import assert from "node:assert/strict";
import { sideNode } from "../../../numerics/mesh/mesh.ts";
import { readMesh } from "../../../numerics/mesh/read.ts";
import { lagrange } from "../../../numerics/mesh/shape.ts";
import { withFile } from "../../input_files.ts";

/** Five Lobatto nodes integrate the Jacobian of a map of order 4 exactly. */
const XI = Float64Array.of(-1, -Math.sqrt(3 / 7), 0, Math.sqrt(3 / 7), 1);
const WEIGHTS = [1 / 10, 49 / 90, 32 / 45, 49 / 90, 1 / 10];

export const meshOf = (content) => withFile(content, readMesh);

/** Also asserts that the Jacobian is positive at every node. */
export function area(mesh) {
  const { x, y } = mesh.locate(XI), { slope } = lagrange([...XI], XI);
  const along = (v, start, stride, i) =>
    XI.reduce((sum, _, m) => sum + slope[5 * i + m] * v[start + stride * m], 0);
  return x.reduce((sum, _, k) => {
    const i = k % 5, j = Math.floor(k / 5) % 5;
    const jacobian = along(x, k - i, 1, i) * along(y, k - 5 * j, 5, j) -
      along(y, k - i, 1, i) * along(x, k - 5 * j, 5, j);
    assert.ok(jacobian > 0);
    return sum + WEIGHTS[i] * WEIGHTS[j] * jacobian;
  }, 0);
}

export function sidesByName({ topology: { boundary, boundaryNames } }) {
  return Object.fromEntries(
    boundaryNames.map((name, k) => [name, boundary.filter((b) => b === k).length]),
  );
}

/** Neighbours name each other and agree, bit for bit, on the nodes they share. */
export function assertWatertight(mesh) {
  const { x, y } = mesh.locate(XI), { neighbour, side, reversed, boundary } = mesh.topology;
  neighbour.forEach((other, s) => {
    if (other < 0) return assert.ok(boundary[s] >= 0);
    const t = 4 * other + side[s];
    assert.deepEqual([4 * neighbour[t] + side[t], boundary[t]], [s, boundary[s]]);
    for (let m = 0; m < 5; m++) {
      const here = 25 * (s >> 2) + sideNode(s % 4, m, 5);
      const there = 25 * other + sideNode(side[s], reversed[s] ? 4 - m : m, 5);
      assert.ok(x[here] === x[there] && y[here] === y[there]);
    }
  });
}

/** An Abaqus file of points and quadrilaterals, both numbered from 1. */
export function deck(points, quadrilaterals, rest = "") {
  const rows = (list) => list.map((row, k) => `${k + 1}, ${row.join(", ")}\n`).join("");
  return `*NODE\n${rows(points)}*ELEMENT, TYPE=CPS4\n${rows(quadrilaterals)}${rest}`;
}

/** Two unit squares side by side: nodes 1 2 3 below, 4 5 6 above. */
export const POINTS = [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1]];
export const PAIR = [[1, 2, 5, 4], [2, 3, 6, 5]];

/** The same pair in ISM-V2. The first square's top is a parabola that adds 1/6 to its area. */
export const ISM = ` ISM-V2
6 7 2 2
${POINTS.map((point) => `${point.join(" ")} 0.0`).join("\n")}
1 2 1 0 1 0\n2 5 1 2 2 4\n4 5 1 0 3 0\n1 4 1 0 4 0\n2 3 2 0 1 0\n3 6 2 0 2 0\n5 6 2 0 3 0
1 2 5 4\n0 0 1 0\n0 1 0\n0.5 1.25 0\n1 1 0\nsouth --- north west
2 3 6 5\n0 0 0 0\nsouth east north ---
`;
