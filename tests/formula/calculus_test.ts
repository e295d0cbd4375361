import assert from "node:assert/strict";
import * as formula from "../../formula/mod.ts";
import { assertClose, between, forAll } from "../property.ts";

const { derivative, evaluate, evaluateAll, expand, f, roundoff, variable } = formula;
const [x, y] = [variable("x"), variable("y")];

Deno.test("every function's derivative matches a difference quotient", () => {
  for (const [name, { arity, build }] of formula.FUNCTIONS) {
    const expr = build(...[f`${x}^2 / 2 + 0.01`, f`2 + ${x} / 3`, f`${x}^3`].slice(0, arity[0]));
    const slope = derivative(expr, "x");
    forAll([between(0.1, 0.9)], (at) => {
      const quotient = (evaluate(expr, { x: at + 1e-6 }) - evaluate(expr, { x: at - 1e-6 })) / 2e-6;
      assertClose(evaluate(slope, { x: at }), quotient, 1e-7, name);
    }, 10);
  }
});

Deno.test("a radial function has slope zero at its centre", () => {
  assert.equal(evaluate(derivative(f`cos(hypot(${x}, ${y}))`, "x"), { x: 0, y: 0 }) + 0, 0);
});

Deno.test("the arithmetic forms of the elementary functions match the library's", () => {
  for (const name of Object.keys(formula.ELEMENTARY)) {
    const expr = formula.apply(name, ...[x, y].slice(0, formula.ELEMENTARY[name].length));
    const [expanded] = expand([expr]);
    assert.ok(formula.postOrder([expanded]).every(({ op }) => !(op in formula.ELEMENTARY)));
    const xs = Float64Array.from(
      { length: 4001 },
      (_, i) => i === 0 ? 0 : (-1) ** i * 10 ** (2.7 - 12 * (i / 4000) ** 2),
    );
    const ys = xs.map((_, i) => [3, -2, 0, 1.3, -7 / 3, 0.01, 2][i % 7]);
    const [wanted, actual] = evaluateAll([expr, expanded], { x: xs, y: ys }, xs.length);
    wanted.forEach((want, i) => {
      const what = `${name}(${xs[i]}, ${ys[i]})`;
      if (!Number.isFinite(want)) return assert.equal(actual[i], want, what);
      // Powers go through the logarithm, whose error grows with it.
      const growth = ["pow", "cbrt"].includes(name) && want
        ? Math.abs(Math.log(Math.abs(want)))
        : 0;
      assertClose(actual[i], want, (6 + 2 * growth) * Number.EPSILON * Math.abs(want), what);
    });
  }
});

Deno.test("the running error bound covers a true identity and not a slightly false one", () => {
  const residual = (slip) =>
    f`(${x} + ${y})^2 / ${y} - (${x}^2 / ${y} + ${2 + slip} * ${x} + ${y})`;
  forAll([between(0.5, 2), between(0.5, 2)], (x, y) => {
    const holds = (expr) =>
      Math.abs(evaluate(expr, { x, y })) <= Number.EPSILON * evaluate(roundoff(expr), { x, y });
    assert.ok(holds(residual(0)));
    assert.ok(!holds(residual(1e-12)));
  });
});
