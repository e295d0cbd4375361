import assert from "node:assert/strict";
import { constant } from "../../../formula/mod.ts";
import { reconstructedJump } from "../../../solvers/swmhd/weno.ts";
import { assertClose, between, forAll } from "../../property.ts";

const jumpOf = (values) => reconstructedJump(values.map(constant)).value;

/** The value at the right face of c, in the form that Borges et al. give. */
function reconstruct([a, b, c, d, e], factor) {
  const q = [2 * a - 7 * b + 11 * c, -b + 5 * c + 2 * d, 2 * c + 5 * d - e];
  const beta = [
    13 / 12 * (a - 2 * b + c) ** 2 + (a - 4 * b + 3 * c) ** 2 / 4,
    13 / 12 * (b - 2 * c + d) ** 2 + (b - d) ** 2 / 4,
    13 / 12 * (c - 2 * d + e) ** 2 + (3 * c - 4 * d + e) ** 2 / 4,
  ];
  const tau = Math.abs(beta[0] - beta[2]);
  const w = [0.1, 0.6, 0.3].map((ideal, k) => ideal * factor(beta[k], tau));
  return (w[0] * q[0] + w[1] * q[1] + w[2] * q[2]) / (6 * (w[0] + w[1] + w[2]));
}

const wenoZ = (w, power) => reconstruct(w, (beta, tau) => 1 + (tau / (beta + 1e-40)) ** power);
const wenoJS = (w) => reconstruct(w, (beta) => 1 / (beta + 1e-6) ** 2);

Deno.test("with js it has the weights of Jiang and Shu, also where their epsilon matters", () => {
  for (const size of [3, 1e-3]) {
    forAll(Array(6).fill(between(-size, size)), (...w) => {
      const jump = reconstructedJump(w.map(constant), false, "js").value;
      assertClose(jump, wenoJS(w.toReversed()) - wenoJS(w), 1e-13 * size);
    });
  }
});

Deno.test("the reconstructed jump is that of WENO-Z with the power 1, and not 2", () => {
  const agrees = (power) =>
    forAll(Array(6).fill(between(-3, 3)), (...w) => {
      assertClose(jumpOf(w), wenoZ(w.toReversed(), power) - wenoZ(w, power), 1e-13);
    });
  agrees(1);
  assert.throws(() => agrees(2));
});

Deno.test("a step keeps its whole jump at any scale, and a constant has none", () => {
  for (const size of [1e-10, 1, 1e10]) {
    assertClose(jumpOf([0, 0, 0, size, size, size]), size, 1e-15 * size);
    assert.equal(jumpOf(Array(6).fill(size)), 0);
  }
});
