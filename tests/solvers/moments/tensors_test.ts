import assert from "node:assert/strict";
import { MOST_MOMENTS } from "../../../solvers/moments/setup.ts";
import { tensorsOf } from "../../../solvers/moments/tensors.ts";
import { assertClose } from "../../property.ts";

const tensors = (moments, more) => tensorsOf({ moments, model: "swme", variant: "none", ...more });

/** By the paper's subscripts, such as "112". */
function nonzero(tensor, subscripts = "") {
  if (typeof tensor === "number") return tensor === 0 ? {} : { [subscripts]: tensor };
  return Object.assign({}, ...tensor.map((part, i) => nonzero(part, subscripts + (i + 1))));
}

Deno.test("the coefficients for two moments are the exact fractions, and all others exactly zero", () => {
  const exact = {
    A: { 112: 2 / 5, 121: 2 / 5, 211: 2 / 3, 222: 2 / 7 },
    B: { 112: 1 / 5, 121: -1 / 5, 211: -1, 222: -1 / 7 },
    C: { 11: 12, 22: 60 },
  };
  for (const [name, wanted] of Object.entries(exact)) {
    const found = nonzero(tensors(2)[name]);
    assert.deepEqual(Object.keys(found), Object.keys(wanted));
    for (const at in wanted) assertClose(found[at] / wanted[at], 1, 1e-14, name + at);
  }
  assert.ok(Math.abs(nonzero(tensors(2, { variant: "printed-tensor" }).A)[211] - 2 / 3) > 0.1);
});

Deno.test("at the most moments A and C match their closed forms, and no entry is near the cut", () => {
  const { A, B, C } = tensors(MOST_MOMENTS);
  const central = (n) => n === 0 ? 1 : central(n - 1) * (2 * n - 1) / n;
  // Adams (1878), for the integral of three Legendre polynomials.
  const adams = (i, j, k, s = (i + j + k) / 2) =>
    s % 1 !== 0 || s < Math.max(i, j, k)
      ? 0
      : central(s - i) * central(s - j) * central(s - k) / (central(s) * (2 * s + 1));
  for (let i = 1; i <= MOST_MOMENTS; i++) {
    for (let j = 1; j <= MOST_MOMENTS; j++) {
      const least = Math.min(i, j);
      const c = (i + j) % 2 === 0 ? (2 * i + 1) * 2 * least * (least + 1) : 0;
      assertClose(C[i - 1][j - 1], c, 1e-13 * c, `C ${i} ${j}`);
      for (let k = 1; k <= MOST_MOMENTS; k++) {
        const a = (2 * i + 1) * adams(i, j, k);
        assertClose(A[i - 1][j - 1][k - 1], a, 1e-12 * a, `A ${i} ${j} ${k}`);
      }
    }
  }
  assert.ok(B.flat(2).every((entry) => entry === 0 || Math.abs(entry) > 1e-4));
});

Deno.test("the SWLME drop A and B, and keep the friction", () => {
  const { A, B, C } = tensors(3, { model: "swlme" });
  assert.deepEqual([nonzero(A), nonzero(B), C], [{}, {}, tensors(3).C]);
});
