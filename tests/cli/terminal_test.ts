import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import { verdictLines } from "../../cli/terminal.ts";

const MESSAGE = "the depth moves by far more than it should ".repeat(5).trim();
const EXPERIMENT = {
  id: "esdgsem/lake",
  title: "A lake at rest over a bottom with a step, on a mesh whose elements are curved",
  file: "cases/lake.yaml",
  status: "fail",
  problems: [],
  runs: [],
  controls: [],
  checks: [
    { kind: "conserves", name: "mass", status: "pass", line: 8, message: "it is kept" },
    { kind: "bound", name: "rest", status: "fail", line: 9, message: MESSAGE },
    { kind: "regression", name: "stored", status: "pass", line: 10, message: "2 values changed" },
  ],
};

const plainLines = (...args) => verdictLines(EXPERIMENT, ...args).map(stripVTControlCharacters);

Deno.test("a log has the experiment's line, and what fails whole, with its file and line", () => {
  assert.deepEqual(plainLines({}, Infinity), [
    `fail    esdgsem/lake: ${EXPERIMENT.title}`,
    `  fail    cases/lake.yaml:9: rest: ${MESSAGE}`,
  ]);
  assert.equal(plainLines({ verbose: true }, Infinity).length, 4);
  assert.equal(plainLines({ update: "why" }, Infinity)[2], "  pass    stored: 2 values changed");
});

Deno.test("in a terminal of any width the lines fit, and a message loses no word", () => {
  for (let width = 40; width < 130; width++) {
    const [first, ...rest] = plainLines({}, width);
    assert.ok([first, ...rest].every((line) => line.length <= width), `${width}`);
    assert.match(first, /^fail {4}esdgsem\/lake: A lake/);
    assert.equal(rest.join("").replace(/ +/g, " "), ` fail cases/lake.yaml:9: rest: ${MESSAGE}`);
  }
});
