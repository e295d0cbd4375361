import assert from "node:assert/strict";
import * as fc from "fast-check";
import { evaluate } from "../../../formula/mod.ts";
import { Quantity } from "../../../harness/checks/quantity.ts";
import { cannotFail } from "../../../harness/checks/tautology.ts";
import { verifyOne } from "../../experiment.ts";
import { between, forAll } from "../../property.ts";
import { LAKE, vary, WAVE } from "../problems.ts";

const exprOf = (text) => new Quantity(text, []).expr;

Deno.test("conditions that every run meets are found, and their neighbours are not", () => {
  const pairs = [
    ["error.h.l2 >= 0", "error.h.l2 > 0"],
    ["drift.hu.linf > -1e-9", "change.hu.integral > -1e-9"],
    ["abs(lowest.h - 1) >= 0", "lowest.h - 1 >= 0"],
    ["final.u.max^2 + steps >= 0", "final.u.max^3 + steps >= 0"],
    ["final.h.max >= final.h.min", "final.h.max >= initial.h.min"],
    ["lowest.h > 1 or lowest.h < 2", "lowest.h < 1 or lowest.h > 2"],
    ["a.error.h.l1 / b.error.h.l1 >= 0", "a.error.h.l1 / b.error.h.l1 >= 1"],
    ["error.h.l2 < 1e-3 or degree > 2", "error.h.l2 < 1e-3 or degree > 3"],
    ["not error.h.l2 < 0", "error.h.l2 >= 0 and error.h.l2 < 1"],
  ];
  for (const pair of pairs) {
    assert.deepEqual(
      pair.map((text) => cannotFail(exprOf(text), { degree: 3 })),
      [true, false],
      `${pair}`,
    );
  }
});

Deno.test("a condition that some values make false is never refused", () => {
  const { condition } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom("error.h.l2", "lowest.h", "0", "1", "-2"),
      fc.tuple(tie("term"), fc.constantFrom(..."+-*/"), tie("term")).map((all) =>
        `(${all.join(" ")})`
      ),
      fc.tuple(fc.constantFrom("abs", "-", "exp", "sin"), tie("term")).map(([op, a]) =>
        `${op}(${a})`
      ),
    ),
    condition: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(tie("term"), fc.constantFrom("<", "<=", ">", ">=", "!="), tie("term")),
      fc.tuple(tie("condition"), fc.constantFrom("and", "or", "or not"), tie("condition")),
    ).map((all) => `(${all.join(" ")})`),
  }));
  let refused = 0;
  forAll([condition, fc.array(between(-3, 3), { minLength: 8 })], (text, values) => {
    const expr = exprOf(text);
    if (expr.op === "constant" || !cannotFail(expr, {})) return;
    refused++;
    for (const a of values) {
      for (const b of [0, ...values]) {
        assert.notEqual(evaluate(expr, { "error.h.l2": Math.abs(a), "lowest.h": b }), 0, text);
      }
    }
  }, 600);
  assert.ok(refused > 10);
});

Deno.test("a check that could not fail is bad input, at its key", async () => {
  const order = { kind: "order", of: "error.h.l2", over: "mesh.cells", expect: 4, within: 0.5 };
  const table = { kind: "published", columns: ["mesh.cells", "error.h.l2"], rows: [[8, 1000]] };
  const study = (check, setup) =>
    vary(WAVE, setup, { sweep: { "mesh.cells": [4, 8] }, checks: [check] });
  for (
    const [experiment, key, message] of [
      [study({ ...order, within: 5 }), ".within", /not a percentage/],
      [study({ ...order, expect: 2, within: 2, at_least: true }), ".within", /not a percentage/],
      [study({ ...table, within: 5 }), ".within", /for 5% give 0.05/],
      [study({ kind: "bound", holds: "error.h.l2 >= 0" }), ".holds", /true of any run/],
      [study(order, { time: { end: 0 }, norm: { points: "gauss" } }), "", /take no step/],
      [{ ...LAKE, checks: [{ kind: "well-balanced", of: "b" }] }, ".of", /never moves/],
      [{ ...LAKE, checks: [{ kind: "conserves", of: "h", within: 5 }] }, ".within", /as large as/],
    ]
  ) {
    const { code, problems: [problem] } = await verifyOne(experiment);
    assert.deepEqual([code, problem.key], [2, `checks[0]${key}`]);
    assert.match(problem.message, message);
  }
  const projected = {
    initial: { h: "2 + 0.1 * sin(2 * pi * x) + 1e-9" },
    time: { end: 0 },
    norm: { points: "gauss" },
  };
  const { checks: [check] } = await verifyOne(study(order, projected));
  assert.equal(check.status, "pass");
  assert.match(check.message, /no step was taken/);
});
