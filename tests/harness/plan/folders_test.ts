import assert from "node:assert/strict";
import { relative } from "node:path";
import { exitCodeOf, publish, verify } from "../../../mod.ts";
import { lake, project } from "../../project.ts";

Deno.test("a folder of experiments is run whole, and what is passed over is named", async () => {
  using here = project();
  const moving = lake({ initial: { surface: "1 + x / 10" } });
  here.write("all/lake.yaml", lake());
  here.write("all/dam/dam.yaml", moving);
  here.write("all/dam/results.json", '{"l2": 0.001}');
  here.write("elsewhere/linked.yaml", lake());
  here.write("all/fixtures/misplaced.yaml", moving);
  here.write("all/.drafts/hidden.yaml", moving);
  here.write("all/.drafts/tool.yaml", "on: push");
  Deno.symlinkSync(here.at("elsewhere"), here.at("all/link"));
  Deno.symlinkSync(here.at("all"), here.at("all/dam/loop"));
  Deno.symlinkSync(here.at("unmounted"), here.at("all/broken"));

  const run = () => verify([here.at("all")], { cache: false });
  await publish(await run(), here.at("all/out"));
  const results = await run();
  assert.equal(exitCodeOf(results), 1);
  assert.deepEqual(
    results.experiments.map(({ id, status }) => `${status} ${id}`),
    ["fail esdgsem/dam", "pass esdgsem/lake", "pass esdgsem/linked"],
  );
  assert.deepEqual(
    results.provenance.passedOver.map((what) => relative(here.at("all"), what.split(",")[0])),
    [".drafts/hidden.yaml", "broken", "dam/results.json", "fixtures/misplaced.yaml"],
  );
  assert.match(
    here.read("all/out/summary.md"),
    /Passed over: .*misplaced\.yaml, since it is among/,
  );
});
