import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { lake, project } from "../project.ts";

Deno.test("a refused call leaves nothing of an earlier report, and asking for help leaves it all", async () => {
  using here = project();
  here.write("a.yaml", lake());
  assert.equal((await here.run(["verify", "a.yaml", "--export", "csv", "--out", "kept"])).code, 0);
  assert.deepEqual(here.list("kept/export/esdgsem/a"), ["1.csv"]);
  for (
    const args of [
      ["verify", "nothing"],
      ["verify", "--shard", "3/2"],
      ["verify", "--sbatch=--time=1"],
      ["report", "--colour", "kept"],
      ["report", "nowhere"],
    ]
  ) {
    cpSync(here.at("kept"), here.at("stale"), { recursive: true });
    const { code, err } = await here.run([...args, "--out=stale"]);
    assert.deepEqual([code, here.list("stale")], [2, []], args.join(" "));
    assert.match(err, /^error: [^\n]*\n/);
  }
  const before = here.list("kept");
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
});
