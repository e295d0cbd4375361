import assert from "node:assert/strict";
import { lake, project } from "../project.ts";

Deno.test("a refused call leaves an earlier report as it is", async () => {
  using here = project();
  here.write("a.yaml", lake());
  assert.equal((await here.run(["verify", "a.yaml", "--export", "csv", "--out", "kept"])).code, 0);
  assert.deepEqual(here.list("kept/export/esdgsem/a"), ["1.csv"]);
  const before = here.list("kept");
  for (
    const args of [
      ["verify", "nothing"],
      ["verify", "--shard", "3/2"],
      ["verify", "--sbatch=--time=1"],
      ["report", "--colour", "kept"],
      ["report", "nowhere"],
    ]
  ) {
    const { code, err } = await here.run([...args, "--out=kept"]);
    assert.deepEqual([code, here.list("kept")], [2, before], args.join(" "));
    assert.match(err, /^error: [^\n]*\n/);
  }
  assert.equal((await here.run(["verify", "--out", "kept", "--help"])).code, 0);
  assert.equal((await here.run(["report", "kept", "--out", "kept", "--colour"])).code, 2);
  assert.deepEqual(here.list("kept"), before);
  assert.equal((await here.run(["report", "kept", "nowhere", "--out", "kept/"])).code, 2);
  assert.equal((await here.run(["report", "./kept", "--out", "kept"])).code, 0);
  assert.deepEqual(here.list("kept"), before);
});

Deno.test("annotations are printed under GitHub Actions alone, and a log has no escape codes", async () => {
  using here = project();
  here.write("a.yaml", lake({ flux: "lax-friedrichs" }, { title: "\x1b[31m ##[error]" }));
  const log = await here.run(["verify", "a.yaml"], { NO_COLOR: "" });
  assert.equal(log.code, 1);
  assert.ok(!["\x1b", "::", "##["].some((sign) => (log.out + log.err).includes(sign)));
  const { out } = await here.run(["verify", "a.yaml"], { GITHUB_ACTIONS: "true" });
  const line = here.read("a.yaml").split("\n").findIndex((text) => text.includes("well-bal")) + 1;
  assert.match(out, new RegExp(`^::error file=a.yaml,line=${line},`, "m"));
  assert.match(out, /1 of 1 run cached/);
  assert.match(out, new RegExp(`^  fail +a.yaml:${line}: well-balanced: `, "m"));
});

Deno.test("verify and report print the checks that pass with --verbose alone", async () => {
  using here = project();
  here.write("a.yaml", lake());
  const tells = async (...args) => (await here.run(args)).out.includes("well-balanced: ");
  assert.equal(await tells("verify", "a.yaml", "--verbose"), true);
  assert.equal(await tells("report", "out", "--verbose"), true);
  assert.equal(await tells("report", "out"), false);
});
