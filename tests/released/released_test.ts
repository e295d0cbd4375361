import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { merge } from "../../mod.ts";
import { readBytes, sha256 } from "../../support/files.ts";
import { PACKAGE_ROOT } from "../../support/places.ts";
import { project, start } from "../project.ts";

const RELEASE = join(import.meta.dirname, "14e22df");

function user() {
  const own = project();
  cpSync(join(RELEASE, "experiments"), own.path, { recursive: true });
  return own;
}

/** Later releases may add keys, but keep every value that was stored. */
function assertKeeps(now, stored, path = "") {
  if (typeof stored !== "object" || stored === null) return assert.equal(now, stored, path);
  if (Array.isArray(stored)) assert.equal(now.length, stored.length, path);
  for (const key of Object.keys(stored)) assertKeeps(now?.[key], stored[key], `${path}.${key}`);
}

Deno.test("the stored samples are those that the release wrote", () => {
  const filesIn = (folder) =>
    [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
      isDirectory ? filesIn(join(folder, name)) : [join(folder, name)]
    );
  const hashes = filesIn(RELEASE).sort().map((path) => sha256(readBytes(path)));
  assert.equal(sha256(hashes.join()), "468d94049048c3ab91d9e612dfd99e9b7845999278446c781bea5184be49777d");
});

Deno.test("released results open whole, and give a report", async () => {
  const stored = JSON.parse(Deno.readTextFileSync(join(RELEASE, "results.json")));
  assertKeeps(merge([RELEASE]), stored);
  using own = project();
  const { code, err } = await own.run(["report", RELEASE, "--out", "again"]);
  assert.equal(code, 0, err);
  assertKeeps(own.results("again"), stored);
  assert.match(own.read("again/index.html"), /A convergence study/);
});

Deno.test("released experiment files pass, against the fixtures that the release wrote", async () => {
  using own = user();
  for (const args of [[".", "--allow-commands"], ["study.yaml", "--profile", "paper"]]) {
    const { code, out } = await own.run(["verify", ...args, "--backend", "wasm"]);
    assert.equal(code, 0, out);
    const { experiments } = own.results();
    assert.equal(experiments.length, args[0] === "." ? 11 : 1);
    for (const { id, status, checks } of experiments) {
      assert.equal(status, id === "mine/study" ? "differs" : "pass", id);
      assert.equal(checks.find(({ kind }) => kind === "regression").status, "pass");
    }
  }
});

Deno.test("released commands keep their flags and exit codes", async () => {
  using own = user();
  own.write("moves.json", own.read("lake.json").replace('"surface": 1', '"surface": "1 + x / 9"'));
  own.write("typo.yaml", "solver: esdgsem\nsetpu: {}\n");
  const calls = {
    "verify lake.json dam.yaml --shard 1/2 --out a --jobs 1 --threads 1 --no-cache": 0,
    "verify lake.json dam.yaml --shard 2/2 --out b --profile quick --export vtk": 0,
    "report a b --out joined": 0,
    "report a --out part": 2,
    "verify moves.json --fixtures kept --update first --export csv": 1,
    "verify program.yaml": 2,
    "verify typo.yaml": 2,
    "verify nowhere": 2,
    "verify lake.json --sbatch=--time=5": 2,
    "validate lake.json": 0,
    "validate typo.yaml": 2,
    "list study.yaml --profile paper": 0,
    "new command mine.yaml": 0,
    "new esdgsem mine.yaml": 2,
    "schema": 0,
  };
  for (const [call, wanted] of Object.entries(calls)) {
    const { code, out, err } = await own.run(call.split(" "));
    assert.equal(code, wanted, `${call}\n${out}${err}`);
  }
  const report = ["index.html", "junit.xml", "results.json", "summary.md"];
  assert.deepEqual(own.list("joined").filter((name) => report.includes(name)), report);
  assert.deepEqual(own.list("kept/esdgsem"), ["moves.json"]);
  assert.equal(own.list("b/export/esdgsem").length, 1);

  // Their own tests run these.
  const flags = {
    verify: ["--slurm", "--sbatch"],
    serve: ["--port"],
    bench: ["--out", "--only", "--nodes", "--rounds"],
  };
  for (const [command, names] of Object.entries(flags)) {
    const { out } = await own.run([command, "--help"]);
    assert.deepEqual(names.filter((name) => !out.includes(`${name} `)), []);
  }
});

Deno.test("a script written against the released library runs", async () => {
  using own = user();
  const config = join(PACKAGE_ROOT, "deno.json"), script = join(RELEASE, "script.ts");
  const command = [Deno.execPath(), "run", "-A", "--config", config, script];
  const { code, out, err } = await start(command, own.path, own.env).done;
  assert.equal(code, 0, err);
  const id = "esdgsem/starter-esdgsem";
  assert.deepEqual(JSON.parse(out), {
    code: 0,
    profile: "quick",
    statuses: ["pass", "pass", "pass"],
    run: ["degree = 2", "wasm", "double", true],
    finding: ["degree = 2", true],
    heard: ["planned 6", `started ${id} at 0`, `finished ${id} on wasm`, `judged ${id}`],
    tables: ["1-degree-2.csv", "2-degree-3.csv", "3-degree-4.csv"],
    typo: true,
    listing: ["mine/study", "A convergence study", 7],
    schema: "Stillwater experiment",
    refused: true,
  });
});
