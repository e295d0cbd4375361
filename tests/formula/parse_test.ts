import assert from "node:assert/strict";
import * as fc from "fast-check";
import { evaluate, evaluator, f, parse, scopeOf, taps, variable } from "../../formula/mod.ts";
import { InputError } from "../../support/errors.ts";
import { between, forAll } from "../property.ts";

const scope = scopeOf({ x: variable("x"), y: variable("y"), gravity: 9.81 });
const value = (text, x = 0, y = 0) => evaluate(parse(text, scope), { x, y });

Deno.test("operators bind as they do on paper", () => {
  forAll([between(0.1, 3), between(0.1, 3)], (x, y) => {
    assert.equal(value("-x^2", x), -(x * x));
    assert.equal(value("2^-x", x), 2 ** -x);
    assert.equal(value("x^y**2", x, y), x ** (y * y));
    assert.equal(value("x - y - 1", x, y), x - y - 1);
    assert.equal(value("x / y / 3", x, y), x / y / 3);
    assert.equal(value("1 < x <= 2", x), Number(1 < x && x <= 2));
    assert.equal(value("not x < 1 and y < 1 or y > 2", x, y), Number((x >= 1 && y < 1) || y > 2));
    assert.equal(value("3 * (x > y) + if(x != y, .5e1, 0)", x, y), 3 * +(x > y) + 5 * +(x !== y));
  });
});

Deno.test("a condition does not hide a NaN, unless it is decided without it", () => {
  for (const text of ["if(sqrt(x) > 0, 1, 2)", "not sqrt(x) > 0", "max(sqrt(x), 1)"]) {
    assert.ok(Number.isNaN(value(text, -1)), text);
  }
  assert.equal(value("if(x > 0 and sqrt(x) > 1, sqrt(x), 2)", -1), 2);
});

Deno.test("a mistake is named, with its place and a remedy", () => {
  for (
    const [text, message] of [
      ["2 * gravty", /unknown name "gravty" at character 5.*did you mean "gravity"/],
      ["sni(x)", /unknown function "sni".*did you mean "sin"/],
      ["2 x", /unexpected "x".*operator/],
      ["(x + 1", /ends early/],
      ["x < 1 && y < 1", /write and/],
      ["1,5", /decimal point/],
      ["atan2(x)", /has 1 argument.*give it 2/],
      ["(".repeat(100) + "x" + ")".repeat(100), /64 levels/],
      ["-".repeat(5000) + "x", /64 levels/],
      ["x+".repeat(6000) + "x", /limit of 10000/],
    ]
  ) assert.throws(() => parse(text, scope), message);
});

Deno.test("JavaScript is not a formula", () => {
  for (const text of ["Deno.exit(3)", "constructor", "__proto__", "toString(1)", "x; 1", "`x`"]) {
    assert.throws(() => parse(text, scope), InputError);
  }
});

Deno.test("any text either parses or is bad input", () => {
  const pieces = fc.constantFrom(..."x y 1 . e ( ) , + - * ^ < = not and if sin π $".split(" "));
  forAll([fc.array(pieces, { maxLength: 9 })], (parts) => {
    try {
      assert.equal(typeof value(parts.join(" ")), "number");
    } catch (error) {
      assert.ok(error instanceof InputError, error.stack);
    }
  }, 2000);
});

Deno.test("the longest formula does not exhaust the stack", () => {
  assert.equal(value("x+".repeat(4999) + "x", 1), 5000);
});

Deno.test("a template gives what its text gives, whatever its terms were before", () => {
  const template = (a, b) => f`if(0 < ${a} <= ${b}, ${a}^3, -${b}) * max(${a}, ${b}, 0.5) + 0`;
  const terms = [0, 1, 0.3, variable("x"), parse("x < y", scope)];
  for (const [a, b] of terms.flatMap((a) => terms.map((b) => [a, b]))) {
    const text = "if(0 < a <= b, a^3, -b) * max(a, b, 0.5) + 0";
    assert.deepEqual(template(a, b), parse(text, scopeOf({ a, b })));
  }
});

Deno.test("a tap sees a template that was built before it, and leaves no trace", () => {
  const area = () => f`${2} * ${3}`.value;
  assert.equal(area(), 6);
  taps.template = () => "_0 + _1";
  try {
    assert.equal(area(), 5);
  } finally {
    taps.template = undefined;
  }
  assert.equal(area(), 6);
});

Deno.test("values that are used twice, or asked for, outlast the batches that are reused", () => {
  const [x, y] = ["x", "y"].map(variable), square = f`${x} * ${x}`;
  const values = evaluator([f`${square} * ${square} - (${y} + 1) * (${square} + 2)`, square, x]);
  for (const length of [1, 700, 3]) {
    const xs = Float64Array.from({ length }, (_, i) => i / 7);
    const first = xs.map((x) => x * x * (x * x) - 4 * (x * x + 2));
    assert.deepEqual(values({ x: xs, y: 3 }, length), [first, xs.map((x) => x * x), xs]);
  }
});
