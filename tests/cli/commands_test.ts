import assert from "node:assert/strict";
import { join } from "node:path";
import { exists } from "../../support/files.ts";
import { scratch, stillwater } from "../experiment.ts";
import { LAKE, vary } from "../harness/problems.ts";

Deno.test("a malformed file among good ones gives exit code 2, and the good ones still run", async () => {
  using folder = scratch();
  folder.write("cases/good.yaml", LAKE);
  folder.write("cases/bad.yaml", "solver: esdgsem\nsetup: {}\nchekcs: []\n");
  const { code, out, err } = await stillwater(["verify", "cases"], folder.path);
  assert.equal(code, 2);
  assert.match(out, /cases\/bad.yaml:3: chekcs: unknown key "chekcs"; did you mean "checks"\?/);
  assert.ok(!(out + err).includes("\x1b") && !/\n\s+at /.test(err));

  const { format, provenance, experiments } = JSON.parse(
    Deno.readTextFileSync(join(folder.path, "out/results.json")),
  );
  assert.deepEqual([format, ...experiments.map(({ id, status }) => `${id} ${status}`)], [
    1,
    "esdgsem/bad error",
    "esdgsem/good pass",
  ]);
  assert.match(provenance.inputs["cases/good.yaml"], /^[0-9a-f]{64}$/);

  const missing = await stillwater(["verify", "cases/god.yaml"], folder.path);
  assert.equal(missing.code, 2);
  assert.match(missing.err, /did you mean "cases\/good.yaml"/);
  assert.deepEqual(
    ["results.json", "index.html"].filter((name) => exists(join(folder.path, "out", name))),
    ["results.json", "index.html"],
  );
});

Deno.test("new writes a starter that validates, and overwrites nothing", async () => {
  using folder = scratch();
  const run = (...args) => stillwater(args, folder.path);
  assert.equal((await run("new", "esdgsem", "mine.json")).code, 0);
  assert.equal((await run("validate", "mine.json")).code, 0);
  assert.match((await run("list", "mine.json")).out, /esdgsem\/mine +7 /);
  assert.match((await run("new", "esdgsem", "mine.json")).err, /exists already/);
  assert.match((await run("new", "esdgsme", "other.yaml")).err, /did you mean "esdgsem"/);
});

Deno.test("validate finds a wrong metric, a tangled mesh and a fault of the paper profile", async () => {
  using folder = scratch();
  folder.write(
    "a.yaml",
    vary(LAKE, { time: { end: 1e4 } }, { checks: [{ kind: "bound", holds: "eror.h.l2 < 1" }] }),
  );
  folder.write(
    "b.yaml",
    vary(LAKE, { mesh: { domain: [0, 1], cells: 4, map: { x: "sin(5 * X)" } } }),
  );
  folder.write("c.yaml", { ...LAKE, paper: { sweep: { degree: [99] } } });
  const { code, err } = await stillwater(["validate", "."], folder.path);
  assert.equal(code, 2);
  assert.match(
    err,
    /a.yaml.*did you mean "error.h.l2".*b.yaml.*tangled.*c.yaml.*paper.sweep.degree/s,
  );
});

Deno.test("schema describes each solver's setup, and bad usage gives exit code 2", async () => {
  const { properties, allOf } = JSON.parse((await stillwater(["schema"])).out);
  assert.equal(allOf.length, properties.solver.enum.length);
  assert.deepEqual(allOf[0].then.properties.setup.properties.flux.enum, [
    "es",
    "ec",
    "lax-friedrichs",
  ]);
  using folder = scratch();
  for (const args of [["verfy"], ["verify", "--jobs", "0"], ["verify", "--profile", "full"]]) {
    assert.equal((await stillwater(args, folder.path)).code, 2, args.join(" "));
  }
});
