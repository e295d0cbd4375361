import assert from "node:assert/strict";
import { scratch } from "../../../experiment.ts";
import { assertClose } from "../../../property.ts";
import { BALANCED, COMPLETES, program, STILL, verifyIn } from "./program.ts";

const LINE = {
  run: STILL,
  output: { solution: "stdout" },
  mesh: { domain: [0, 4], cells: 4 },
  time: { end: 1, samples: 2 },
  bottom: "x^2 / 16",
  initial: { h: "1 + x", u: 2 },
};
const PLANE = {
  ...LINE,
  mesh: { domain: [[0, 3], [10, 14]], cells: [3, 2] },
  bottom: "x + 10 * y",
};

async function given(setup) {
  const { kept, problems, runs } = await program({}, setup, COMPLETES, {}, { keep: true });
  assert.deepEqual([problems, runs[0].message], [[], undefined]);
  return kept[0];
}

const rowsOf = (text) => text.trim().split("\n").slice(1).map((row) => row.split(",").map(Number));

Deno.test("case.json and initial.csv state the problem", async () => {
  const files = await given({
    ...LINE,
    name: "river",
    boundary: { left: "wall", right: { h: 2 } },
    friction: { manning: 0.033 },
  });
  assert.deepEqual(JSON.parse(files["case.json"]), {
    ...{ name: "river", gravity: 9.81, domain: [[0, 4]], cells: [4], end: 1, times: [0, 0.5, 1] },
    boundary: { left: { kind: "wall" }, right: { kind: "given", h: 2 } },
    ...{ friction: { manning: 0.033 }, rain: 0 },
  });
  assert.match(files["initial.csv"], /^x,b,h,hu\n0.5,0.015625,1.5,3\n1.5,0.140625,2.5,5\n/);
  assert.match(
    (await given(PLANE))["initial.csv"],
    /^x,y,b,h,hu,hv\n0.5,11,110.5,1.5,3,0\n1.5,11,111.5,/,
  );
});

Deno.test("means are given as means, and held to the exact means", async () => {
  const setup = { ...LINE, initial: undefined, exact: { h: "if(x < 1.3, 2, 1) + x^4" } };
  const rows = rowsOf((await given({ ...setup, values: "means" }))["initial.csv"]);
  assertClose(rows[1][1], 7 / 48, 1e-15);
  assertClose(rows[1][2], 1.3 + 31 / 5, 1e-9);
  const { runs: [{ metrics }] } = await program({}, { ...setup, values: "means" });
  assert.equal(metrics["error.h.linf"], 0);
});

Deno.test("a lake of means is level in the cells that its shore crosses, and a dam is not levelled", async () => {
  const start = async (setup) =>
    rowsOf((await given({ ...LINE, values: "means", ...setup }))["initial.csv"]);
  const lake = await start({ initial: { surface: 0.5 } });
  for (const [, b, h] of lake.slice(0, 3)) assertClose(b + h, 0.5, 1e-15);
  assert.equal(lake[3][2], 0);
  assertClose((await start({ bottom: 0, initial: { h: "x < 1.25" } }))[1][2], 0.25, 1e-10);
});

Deno.test("what varies in time or place is a table that case.json names", async () => {
  const files = await given({
    ...LINE,
    exact: { h: "1 + x + t", hu: "2 + 2 * x" },
    boundary: { left: { discharge: "t^2", surface: 3 }, right: "exact" },
    friction: { chezy: "30 + x" },
    rain: "t * x",
  });
  const { boundary, friction, rain } = JSON.parse(files["case.json"]);
  assert.deepEqual([boundary.left.surface, boundary.right.kind], [3, "exact"]);
  const table = ({ file }) => [files[file].split("\n")[0], rowsOf(files[file]).at(-1)];
  assert.deepEqual(table(boundary.left.discharge), ["t,discharge", [1, 1]]);
  assert.deepEqual(table(boundary.right), ["t,x,b,h,hu", [1, 4, 1, 6, 10]]);
  assert.deepEqual(table(friction.chezy), ["x,chezy", [3.5, 33.5]]);
  assert.deepEqual(table(rain), ["t,x,rain", [1, 3.5, 3.5]]);
});

Deno.test("decks get the problem's numbers and the code's own words", async () => {
  using folder = scratch();
  folder.write("deck.in", "{ n = {{round(log2(nx))}} }\r\n{{left}} | {{right}} | {{order}}\r\n");
  folder.write("mesh.dat", "as it is");
  const { kept: [files] } = await verifyIn(folder, {
    setup: {
      ...LINE,
      parameters: { order: "second" },
      boundary: { left: "wall", right: { discharge: 0.5, surface: 3 } },
      words: { wall: 2, supercritical: "in {{side}} {{inward * discharge}} {{h}}" },
      inputs: {
        "in/deck.in": { template: "deck.in" },
        "in/mesh": { copy: "mesh.dat" },
        out: { folder: true },
        times: { text: "{{times}}" },
      },
    },
  }, { keep: true });
  assert.equal(files["in/deck.in"], "{ n = 2 }\n2 | in right -0.5 2 | second\n");
  assert.deepEqual([files["in/mesh"], files["out/"], files.times], ["as it is", "", "0 0.5 1"]);
});

Deno.test("input tables are transposed, have ghosts, and lie on edges or on a side", async () => {
  const files = await given({
    ...PLANE,
    exact: { h: "1 + x + t", hu: 7 },
    boundary: { bottom: "wall", top: "exact" },
    inputs: {
      a: { columns: ["i", "j", "-b"], transpose: true, header: true, separator: ";" },
      b: { columns: ["x", "y", "b"], ghosts: 1, header: "{{mx}} {{my}} {{rows}} {{nx}}" },
      c: { columns: ["x", "surface"], at: "edges" },
      d: { columns: ["t", "h", "u"], at: "top" },
    },
  });
  assert.match(files.a, /^i;j;-b\n1;1;-110.5\n1;2;-130.5\n2;1;-111.5\n/);
  // Across the periodic side in x, and from the nearest cell in y.
  assert.match(files.b, /^5 4 20 3\n-0.5 9 112.5\n0.5 9 110.5\n/);
  assert.match(files.c, /^0 101\n1 103\n2 105\n3 107\n0 121\n/);
  assert.match(files.d, /^0 2.5 2.8\n[^]*\n1 3.5 2\n$/);
});

Deno.test("a fault of a template or a table is bad input, at its key", async () => {
  for (
    const [setup, key, message] of [
      [{ inputs: { a: { text: "{{nz}}" } } }, "inputs.a.text", /unknown name "nz"/],
      [{ inputs: { a: { template: "none.in" } } }, "inputs.a.template", /does not exist/],
      [{ inputs: { a: { columns: ["x", "q"] } } }, "inputs.a.columns[1]", /unknown name "q"/],
      [{ inputs: { a: { columns: ["1 / v"] } } }, "inputs.a.columns[0]", /not finite/],
      [{ inputs: { "../a": { text: "" } } }, "inputs.../a", /within the folder/],
      [{ inputs: { a: { text: "{{left}}" } } }, "inputs.a.text", /periodic.*no word/],
      [{ inputs: { a: { text: "{{rain}}" } }, rain: "t" }, "inputs.a.text", /not one number/],
      [{ boundary: "exact" }, "boundary", /give exact/],
    ]
  ) {
    const { code, problems: [problem] } = await program({}, { ...LINE, ...setup });
    assert.deepEqual([code, problem.key], [2, `setup.${key}`]);
    assert.match(problem.message, message);
  }
});

Deno.test("an even rain on a closed domain is no fault of the mass, and its absence is", async () => {
  const text = (rise) => `t,x,h\n0,1,1\n0,3,1\n1,1,${1 + rise}\n1,3,${1 + rise}\n`;
  const setup = {
    output: { solution: "s" },
    mesh: { domain: [0, 4] },
    boundary: "wall",
    rain: 0.5,
  };
  for (const [rise, status] of [[0.5, "pass"], [0, "fail"]]) {
    const result = await program({ s: text(rise) }, setup, [{ kind: "conserves", of: "h" }]);
    assert.equal(result.status, status);
  }
});

Deno.test("the files that a program is given never pass for its output", async () => {
  for (const solution of ["initial.csv", "*.csv"]) {
    const { runs } = await program({}, { ...LINE, run: ["true"], output: { solution } }, BALANCED);
    assert.match(runs[0].message, /did not write .*; it wrote nothing/);
  }
});
