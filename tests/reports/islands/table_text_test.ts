import assert from "node:assert/strict";
import * as fc from "fast-check";
import { csvOf, latexOf } from "../../../reports/islands/table_text.ts";
import { forAll } from "../../property.ts";
import { testWith } from "../../tools.ts";
import { compileLatex } from "../latex.ts";

const awkward = fc.string({ unit: fc.constantFrom(...'=+-@\t\r\n ",;a1\\{}$&#%_^~[]*') });

Deno.test("CSV keeps a text in one cell, and never lets it begin as a formula", () => {
  forAll([awkward], (text) => {
    const [, quoted, bare] = /^(?:"((?:[^"]|"")*)"|([^",;\r\n]*))\r\n$/.exec(csvOf([[{ text }]]));
    const cell = bare ?? quoted.replaceAll('""', '"');
    assert.doesNotMatch(cell, /^(\s*[=+\-@]|[\t\r])/);
    assert.ok(cell === text || cell === `'${text}`);
  }, 500);
});

Deno.test("CSV leaves a negative number a number, with all of its digits", () => {
  assert.equal(csvOf([[{ text: "-0.33", value: -1 / 3 }, { text: "-1" }]]), `${-1 / 3},'-1\r\n`);
});

Deno.test("LaTeX gives a text no command, group or column of its own", () => {
  forAll([awkward], (text) => {
    const row = latexOf([[{ text: "h" }], [{ text }]]).split("\n")[4].replace(/\\\\$/, "");
    assert.doesNotMatch(
      row.replace(/\\texttt\{"\}|-\{\}|\\text[a-z]+\{\}|\\[#$%&_{}]|\{[[\]*]\}/g, ""),
      /[\\{}$&#%_^~[*]/,
    );
  }, 500);
  const table = latexOf([[{ text: "e_h" }], [{ text: "-2.920e-3", value: -0.00292 }]]);
  assert.match(table, /\{r\}.*e\\_h.*\$-2\.920 \\times 10\^\{-3\}\$/s);
});

const rowOf = (text) => latexOf([[{ text: "h" }], [{ text }]]).split("\n")[4].slice(2, -3);

Deno.test("LaTeX keeps accents, Greek letters and signs, and numbers what its fonts lack", () => {
  assert.equal(rowOf("Öffner, Malé, Łódź"), "\\\"{O}ffner, Mal\\'{e}, \\L{}\\'{o}d\\'{z}");
  assert.equal(rowOf("Male\u0301"), rowOf("Malé"));
  assert.equal(rowOf("Δt ≤ 5 µs"), "$\\Delta$t $\\le$ 5 $\\mu$s");
  assert.equal(rowOf("m² --jobs"), "m$^{2}$ -{}-jobs");
  assert.equal(rowOf("津波"), "{\\ifdefined\\Umathcode{}津波\\else[U+6D25 U+6CE2]\\fi}");
});

testWith("pdflatex", "a table compiles, whatever its text holds", () => {
  const between = (from, to) =>
    Array.from({ length: to - from }, (_, i) => String.fromCodePoint(from + i));
  // Latin, Greek and Cyrillic; punctuation and mathematics; ligatures, full-width forms and emoji.
  const blocks = [[0, 0x460], [0x1e00, 0x2300], [0xfb00, 0xfb07], [0xff00, 0xff60], [
    0x1f300,
    0x1f310,
  ]];
  const signs = blocks.flatMap(([from, to]) => between(from, to));
  const texts = [
    ...signs.flatMap((_, i) => i % 8 === 0 ? signs.slice(i, i + 8).join("") : []),
    ...fc.sample(awkward, { numRuns: 100, seed: 1 }),
    ...["\\input{x}", "[1]", "*", "^^M", "%\u0301", "}\u20d7", "\ud800", "津波 ".repeat(40), ""],
  ];
  const number = { text: "-2.920e-3", value: -0.00292 };
  const tables = texts.map((text) => latexOf([[{ text }, { text }], [{ text }, number]]));
  compileLatex([tables.join("\n")]);
  assert.throws(() => compileLatex(["津波"]), /Unicode character/);
});
