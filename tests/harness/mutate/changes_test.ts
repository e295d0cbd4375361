import assert from "node:assert/strict";
import { changesOf, isEquivalent } from "../../../harness/mutate/changes.ts";

Deno.test("each operation, constant and operand has one change", () => {
  assert.deepEqual(changesOf("-g*h^2/4 + abs(u)").map(({ text }) => text), [
    "g*h^2/4 + abs(u)",
    "-h*h^2/4 + abs(u)",
    "-g/h^2/4 + abs(u)",
    "-g*u^2/4 + abs(u)",
    "-g*h^3/4 + abs(u)",
    "-g*h^2*4 + abs(u)",
    "-g*h^2/8 + abs(u)",
    "-g*h^2/4 - abs(u)",
    "-g*h^2/4 + (u)",
    "-g*h^2/4 + abs(g)",
  ]);
  assert.deepEqual(changesOf("max(h, 0)").map(({ to }) => to), ["min", "(2 * h)", "1"]);
});

Deno.test("a function that only a solver knows is left alone, and its argument changed", () => {
  assert.deepEqual(changesOf("mean(q) - left(h)").map(({ to }) => to), ["h", "+", "q"]);
  assert.ok(!isEquivalent("left(h)", "right(h)"));
  assert.ok(!isEquivalent("mean(q)", "mean(-q)"));
});

Deno.test("only a change that no input shows is equivalent", () => {
  for (const [a, b] of [["a * 1", "a / 1"], ["abs(a)^2", "(a)^2"], ["a + 0 * b", "a - 0 * b"]]) {
    assert.ok(isEquivalent(a, b), a);
  }
  for (
    const [a, b] of [
      ["max(h, 1e-15)", "max(h, 2e-15)"],
      ["if(a == b, 1, 0)", "if(a == b, 2, 0)"],
      ["sqrt(abs(h))", "sqrt((h))"],
      ["if(c, a, b)", "if(c, a, c)"],
      ["sqrt(-1 - a^2)", "sqrt(-2 - a^2)"],
    ]
  ) assert.ok(!isEquivalent(a, b), a);
});
