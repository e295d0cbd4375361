import assert from "node:assert/strict";
import { evaluate, parse, toExpr, variable } from "../../../formula/mod.ts";
import { factored, simplified } from "../../../solvers/custom/algebra.ts";
import { logmean } from "../../../solvers/custom/language.ts";
import { seededRandom } from "../../../support/random.ts";
import { setupOf } from "../../experiment.ts";
import { assertClose } from "../../property.ts";
import { water } from "./systems.ts";

const read = (text) => parse(text, { lookup: variable, names: () => [] });

Deno.test("simplifying keeps the value of random formulas", () => {
  const random = seededRandom(), pick = (list) => list[Math.floor(list.length * random())];
  const forms = [
    "A + A",
    "A - A",
    "A * A",
    "A / (2 + A^2)",
    "A / x",
    "-A",
    "A^3",
    "abs(A)",
    "if(A < y, A, A)",
  ];
  const make = (depth) =>
    depth === 0
      ? pick(["x", "y", "2", "0.3"])
      : `(${pick(forms).replaceAll("A", () => make(depth - 1))})`;
  for (let i = 0; i < 200; i++) {
    const text = make(3), at = { x: 0.5 + random(), y: random() - 0.5 };
    const wanted = evaluate(read(text), at);
    for (const [same] of [simplified([read(text)]), factored([read(text)])]) {
      assertClose(evaluate(same, at), wanted, 1e-10 * (1 + Math.abs(wanted)), text);
    }
  }
  assert.equal(simplified([read("x * (y / x + 1) - y - x")])[0].value, 0);
});

Deno.test("the logarithmic mean is accurate for equal, near and distant values", () => {
  const of = (a, b) => logmean(toExpr(a), toExpr(b)).value;
  assert.equal(of(3, 3), 3);
  for (const d of [2 ** -50, 2 ** -20, 2 ** -5, 7 / 32, 15 / 64, 1, 1023]) {
    assertClose(of(1, 1 + d) / (d / Math.log1p(d)), 1, 4 * Number.EPSILON);
  }
});

Deno.test("the entropy variables are typeset as one would write them", () => {
  const { tex } = setupOf("custom", water()).typeset().find(({ label }) => /derived/.test(label));
  const plain = tex.replace(/\\(displaystyle|left|right|,)|[{} ]/g, "");
  const rows = plain.match(/beginpmatrix(.*)\\end/)[1].split("\\\\[0.5ex]");
  assert.deepEqual(rows, ["-\\frac(hu)^2+(hv)^22h^2+(h+b)g", "\\frachuh", "\\frachvh"]);
});
