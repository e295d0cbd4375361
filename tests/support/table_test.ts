import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseTable } from "../../support/table.ts";
import { assertRefused, readTable, utf16, withFile } from "../input_files.ts";

const parse = (text, options) => parseTable("t.csv", text, options);
const plain = ({ columns }) => columns.map((column) => [...column]);

Deno.test("a table reads the same however it is dressed", () => {
  const bodies = [
    "x,h\n1,2.5\n3,-0.004",
    "Run 7, final state\n\nx, h\n(m), (m)\n1, 2.5\n\n3, -4.0D-03\n,\n",
    "sep=;\nx;h;\n1;2,5;\n3;-0,004;\n",
    '"x","h"\n"1","2,5"\n"3","-0,004"',
    "# x  h\n  1   2,5\n# half way\n  3  -4e-3",
    "x\th\n1\t\t2.5\n3\t\t-0.004",
    "gauge,x,h,remark\nMale,1,2.5,\nGan,3,-0.004,checked twice",
    ",x,h\n,1,2.5\n,3,-0.004",
  ];
  for (
    const table of [...bodies.map((body) => parse(body)), withFile(utf16(bodies[0]), readTable)]
  ) {
    assert.deepEqual([table.names, plain(table)], [["x", "h"], [[1, 3], [2.5, -0.004]]]);
  }
});

Deno.test("rows keep their line numbers, and a title is no header", () => {
  const { names, lines } = parse("Depths of 2004\n1,2,3\n\n4,5,6\n");
  assert.deepEqual([names, [...lines]], [undefined, [2, 4]]);
});

Deno.test("units stay with their names, and quotes protect separators", () => {
  assert.deepEqual(parse("x (m) h [m]\n1 2").names, ["x (m)", "h [m]"]);
  assert.deepEqual(parse('"x, east",h\n1,2').names, ["x, east", "h"]);
});

Deno.test("any doubles come back bit for bit", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((v) => v + 0);
  const rows = fc.array(fc.tuple(finite, finite, finite), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ", ", ";", "\t", "  ", "|"), (values, separator) => {
      const table = parse(values.map((row) => row.join(separator)).join("\n"));
      assert.deepEqual(plain(table), [0, 1, 2].map((c) => values.map((row) => row[c])));
    }),
    { seed: 4 },
  );
});

Deno.test("values that are not finite are refused unless asked for", () => {
  const text = "x,h\n0,NaN\n1,-inf\n2,\n";
  assertRefused(() => parse(text), /t\.csv, line 2: column "h" is empty or NaN/);
  assert.deepEqual(plain(parse(text, { nonFinite: "keep" }))[1], [NaN, -Infinity, NaN]);
});

Deno.test("what is ambiguous or damaged is refused with its cause", () => {
  const cases = [
    ["\n \n", /is empty/],
    ["x,h\n", /no row of numbers/],
    ["1\t1,234\n2\t5,678", /line 1: the comma in "1,234" may mark decimals or thousands/],
    ["1;2.5\n2;3,5", /line 2: "3,5" has a comma, but "2.5" on line 1/],
    ["1,2,3\n4,5", /line 2: 2 values where line 1 has 3/],
    ["1,2\n3,4,5", /line 2: 3 values.*decimal commas/],
    ["x,h\n1,2.O\n3,4", /line 2: "2.O" is not a number/],
    ["x,h\n*****,2\n3,4", /line 2: "\*+" is not a number/],
    ["x,h\n#DIV/0!,2\n3,4", /line 2: "#DIV.0!" is not a number/],
    ["x,h\n0,5,1,25", /line 1: the header has 2 names, but the rows have 4/],
    ["x h\nl.5 2\n3 4", /line 2: "l.5" is not a number/],
    ["1,2\nTotal,2", /line 2: "Total" is not a number/],
    ["x,y,z\n0,1,(4.5)\n1,1,(3)", /line 2: "\(4.5\)" is not a number/],
    ["1,2\0\0", /not a text file/],
  ];
  for (const [text, pattern] of cases) assertRefused(() => parse(text), pattern);
});

Deno.test("a remark or a row of units under the header does not replace it", () => {
  const rows = "0,0.25,1,0\n0,0.75,1,0";
  const { names, units } = parse(`t,x,h,hu\ns,m,m,m2/s\n# made by my code\n${rows}`);
  assert.deepEqual([names, units], [["t", "x", "h", "hu"], ["s", "m", "m", "m2/s"]]);
  assert.deepEqual(parse(`# t x h hu\n# made by my code\n${rows}`).names, names);
  assert.deepEqual(parse("time,level\nhours,cubits\n0,1").units, ["hours", "cubits"]);
});

Deno.test("thousands separators are named, in whichever row they stand", () => {
  const texts = [
    'x,y\n"1,234.5","2,000.0"',
    "x;y\n1.234,5;2.000,0\n1;2",
    "1,234.5 4,100,000.0\n1,235.5 4,100,000.0",
    "1 234,5;2 000,5",
    "1\t2\n3\t1'234.5",
  ];
  for (const text of texts) {
    assertRefused(() => parse(text), /line \d: .* has thousands separators/);
  }
});
