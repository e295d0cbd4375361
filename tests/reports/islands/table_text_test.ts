import assert from "node:assert/strict";
import * as fc from "fast-check";
import { csvOf, latexOf } from "../../../reports/islands/table_text.ts";
import { forAll } from "../../property.ts";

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
      row.replace(/\\text[a-z]+\{\}|\\[#$%&_{}]|\{[[\]*]\}/g, ""),
      /[\\{}$&#%_^~[*]/,
    );
  }, 500);
  const table = latexOf([[{ text: "e_h" }], [{ text: "-2.920e-3", value: -0.00292 }]]);
  assert.match(table, /\{r\}.*e\\_h.*\$-2\.920 \\times 10\^\{-3\}\$/s);
});
