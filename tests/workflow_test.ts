import assert from "node:assert/strict";
import { join } from "node:path";
import { parse } from "yaml";
import { PACKAGE_ROOT } from "../support/places.ts";
import { lake, project, start } from "./project.ts";

Deno.test("the workflow's commands verify in shards and leave the site that it publishes", async () => {
  using here = project({ TARGETS: "experiments", GITHUB_STEP_SUMMARY: "step.md" });
  for (const degree of [1, 2]) here.write(`experiments/${degree}.yaml`, lake({ degree }));
  const { jobs } = parse(Deno.readTextFileSync(join(PACKAGE_ROOT, ".github/workflows/verify.yml")));
  const shards = jobs.shard.strategy.matrix.shard;
  const fill = (text, shard) =>
    text.replaceAll("${{ matrix.shard }}", shard).replace(
      "${{ strategy.job-total }}",
      shards.length,
    );
  const uploaded = ({ steps }) => steps.find(({ uses }) => uses?.includes("upload")).with.path;
  // A task runs in the checkout, so the same command is run here without it.
  const script = ({ steps }, shard) =>
    fill(steps.flatMap(({ run }) => run ?? []).join("\n"), shard).replace(
      /npx -y deno@\S+ task/g,
      '"$@"',
    );
  const run = (job, shard) =>
    start(["bash", "-ec", script(job, shard), "-", ...here.command], here.path, here.env).done;

  for (const shard of shards) {
    if (shard === shards.length) {
      assert.match((await run(jobs.report)).err, /shard 4\/4 is missing/);
    }
    assert.equal((await run(jobs.shard, shard)).code, 0);
    assert.equal(
      JSON.parse(here.read(fill(uploaded(jobs.shard), shard))).provenance.shard.index,
      shard,
    );
  }
  assert.equal((await run(jobs.report)).code, 0);
  assert.ok(here.list(uploaded(jobs.report)).includes("index.html"));
  assert.match(here.read("step.md"), /2 experiments in .*: 2 pass/);
});
