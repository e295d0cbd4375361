import assert from "node:assert/strict";
import { join } from "node:path";
import { exitCodeOf, verify } from "../../../../mod.ts";
import { scratch, verifyOne } from "../../../experiment.ts";
import { testNeeding } from "../../../needs.ts";
import { assertClose } from "../../../property.ts";
import { verifyIn } from "./program.ts";

const ALLOWED = { allowCommands: true };

/** Verifies a program that writes these files, and then does `after`. */
async function program(files, setup, checks, after = "") {
  using folder = scratch();
  const code =
    `for (const [name, text] of Object.entries(JSON.parse(Deno.args[0]))) Deno.writeTextFileSync(name, text); ${after}`;
  const run = [Deno.execPath(), "eval", code, JSON.stringify(files)].map((word) =>
    word.replace(/[{}]/g, "$&$&")
  );
  return await verifyIn(folder, { setup: { run, ...setup }, checks });
}

const SOLUTION = {
  output: { solution: "u.csv" },
  mesh: { domain: [0, 1], cells: 2 },
  time: { end: 1 },
};
const BALANCED = [{ kind: "well-balanced" }];
const table = (last) => `t,x,h\n0,0.25,1\n0,0.75,2\n${last}`;

Deno.test("errors are computed from a Fortran table with spaces between its columns", async () => {
  const text = "   X          H\n 2.5D-01  1.001D+00\n 7.5D-01  9.97D-01\n";
  const { runs: [{ metrics }] } = await program(
    { "u.csv": text },
    { ...SOLUTION, exact: { h: 1 } },
    [{ kind: "completes" }],
  );
  assertClose(metrics["error.h.l1"], 2e-3, 1e-15);
  assertClose(metrics["error.h.linf"], 3e-3, 1e-15);
});

Deno.test("snapshots are held to rest and to conservation", async () => {
  const checks = [...BALANCED, { kind: "conserves", of: "h" }, {
    kind: "entropy",
    expect: "decays",
  }];
  const statuses = async (last) =>
    (await program({ "u.csv": table(last) }, SOLUTION, checks)).checks.map(({ status }) => status);
  assert.deepEqual(await statuses("1,0.75,2\n1,0.25,1\n"), ["pass", "pass", "pass"]);
  assert.deepEqual(await statuses("1,0.25,1.5\n1,0.75,1.5\n"), ["fail", "pass", "pass"]);
  assert.deepEqual(await statuses("1,0.25,1\n1,0.75,2.5\n"), ["fail", "fail", "fail"]);
});

Deno.test("output that cannot show a change does not pass for having none", async () => {
  const single = await program({ "u.csv": "x,h\n0.25,1\n0.75,2\n" }, SOLUTION, BALANCED);
  assert.match(single.checks[0].message, /one time only/);
  const short = "t,x,h\n0,0.25,1.23457\n0,0.75,2\n1,0.25,1.23457\n1,0.75,2\n";
  assert.match(
    (await program({ "u.csv": short }, SOLUTION, BALANCED)).checks[0].message,
    /6 digits/,
  );
});

Deno.test("a crash, a hang, and missing, partial or NaN output are errors that show the last lines", async () => {
  const whole = { "u.csv": table("1,0.25,1\n1,0.75,2\n") }, say = 'console.error("last words");';
  const metrics = { output: { metrics: "m.json" } };
  for (
    const [files, setup, after, message] of [
      [whole, SOLUTION, "Deno.exit(3)", /exit code 3/],
      [whole, { ...SOLUTION, timeout: 4 }, "setInterval(() => {}, 1000)", /stopped after 4 s/],
      [{}, SOLUTION, "", /did not write u.csv/],
      [{ "u.csv": table("") }, SOLUTION, "", /ends at t = 0/],
      [{ "u.csv": table("1,0.25,1\n") }, SOLUTION, "", /partial/],
      [{ "u.csv": table("1,0.25,1\n1,0.7") }, SOLUTION, "", /u.csv.*5/],
      [
        { "u.csv": table("1,0.25,1\n1,0.75,NaN\n") },
        SOLUTION,
        "",
        /h is NaN in line 5 of u.csv, t = 1/,
      ],
      [{ "m.json": '{"error": {"l2": NaN}}' }, metrics, "", /error.l2 is not finite/],
      [{ "m.json": '{"error": 1' }, metrics, "", /not complete JSON/],
    ]
  ) {
    const { code, runs: [run] } = await program(files, setup, [{ kind: "completes" }], say + after);
    assert.deepEqual([code, run.status], [1, "error"]);
    assert.match(run.message, message);
    assert.match(run.message, /last words/);
  }
});

Deno.test("swept values reach the program as they are, and no shell reads them", async () => {
  const code =
    'Deno.writeTextFileSync("m.json", JSON.stringify({{ length: Deno.args[0].length, found: [...Deno.readDirSync(".")].length }}))';
  const { runs } = await verifyOne({
    solver: "command",
    setup: { run: [Deno.execPath(), "eval", code, "{word}"], output: { metrics: "m.json" } },
    sweep: { "parameters.word": ["a b", "$(echo x); *"] },
    checks: [{ kind: "completes" }],
  }, ALLOWED);
  assert.deepEqual(runs.map(({ metrics }) => metrics), [{ length: 3, found: 1 }, {
    length: 12,
    found: 1,
  }]);
});

Deno.test("nothing is run unless commands are allowed", async () => {
  using folder = scratch();
  const run = [
    Deno.execPath(),
    "eval",
    "Deno.writeTextFileSync(Deno.args[0], '')",
    join(folder.path, "ran"),
  ];
  const { code, problems } = await verifyOne({
    solver: "command",
    setup: { run, ...SOLUTION },
    checks: BALANCED,
  });
  assert.equal(code, 2);
  assert.match(problems[0].message, /--allow-commands/);
  assert.deepEqual([...Deno.readDirSync(folder.path)], []);
});

const python = await new Deno.Command("sh", { args: ["-c", "command -v python3"] }).output();

testNeeding(
  "Python",
  python.success,
  "the worked example's bug is caught, and its repair passes",
  async () => {
    using folder = scratch();
    const read = (name) =>
      Deno.readTextFileSync(join(import.meta.dirname, "../../../../examples/finite-volume", name));
    folder.write("solver.py", read("solver.py"));
    const files = [
      read("experiment.yaml"),
      read("experiment.yaml").replace("source: centred", "source: hydrostatic"),
    ];
    const [buggy, repaired] = [
      await verify([folder.write("buggy.yaml", files[0])], ALLOWED),
      await verify([folder.write("repaired.yaml", files[1])], ALLOWED),
    ];
    assert.deepEqual(
      buggy.experiments[0].checks.filter(({ status }) => status !== "pass").map(({ kind }) => kind),
      ["well-balanced"],
    );
    assert.deepEqual([buggy, repaired].map(exitCodeOf), [1, 0]);
  },
);

Deno.test("a solution that blows up earns no allowance for round-off", async () => {
  const text = "t,x,h,u\n0,0.25,1,0\n0,0.75,2,0\n1,0.25,1e30,1e30\n1,0.75,2,0\n";
  const { checks } = await program({ "u.csv": text }, SOLUTION, [...BALANCED, {
    kind: "conserves",
    of: "h",
  }]);
  assert.deepEqual(checks.map(({ status }) => status), ["fail", "fail"]);
});

Deno.test("a slow rise of the entropy does not hide below the last printed digit", async () => {
  const status = async (slope) => {
    const rows = Array.from({ length: 200 }, (_, t) => `${t},${(2 + slope * t).toFixed(5)}`);
    const files = { "s.csv": ["t,entropy", ...rows].join("\n") };
    const checks = [{ kind: "entropy", expect: "decays" }];
    return (await program(files, { output: { series: "s.csv" } }, checks)).status;
  };
  assert.deepEqual([await status(-3e-5), await status(3e-5)], ["pass", "fail"]);
});

Deno.test("text that only begins like NaN or infinity is text", async () => {
  const status = async (note) =>
    (await program(
      { "m.json": JSON.stringify({ note, e: 1 }) },
      { output: { metrics: "m.json" } },
      [{ kind: "completes" }],
    )).status;
  assert.deepEqual([await status("inflow"), await status("-Inf")], ["pass", "error"]);
});

Deno.test("metrics are read as Fortran prints them, and in quotes", async () => {
  const files = {
    "m.json": '{"a": 1.0D-03, "b": .5, "c": "2e3", "d": [-7.], "e": "a \\"4\\" b", "f": true}',
  };
  const { runs } = await program(files, { output: { metrics: "m.json" } }, [{ kind: "completes" }]);
  assert.deepEqual(runs[0].metrics, { a: 1e-3, b: 0.5, c: 2000, "d.0": -7 });
});
