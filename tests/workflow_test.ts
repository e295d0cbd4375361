import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { parse } from "yaml";
import { exists } from "../support/files.ts";
import { PACKAGE_ROOT } from "../support/places.ts";
import { testNeeding } from "./needs.ts";
import { lake, project, start, works } from "./project.ts";

const workflow = parse(Deno.readTextFileSync(join(PACKAGE_ROOT, ".github/workflows/verify.yml")));

/** A project with a remote, and a runner for the workflow's steps that has `stillwater` on its PATH. */
function repository() {
  const here = project();
  const git = (...args) => new Deno.Command("git", { args, cwd: here.path }).outputSync().stdout;
  git("init", "--bare", "remote.git");
  git("init");
  git("remote", "add", "origin", `file://${here.at("remote.git")}`);
  const words = [...here.command.slice(0, -1), "--no-check", here.command.at(-1)];
  Deno.chmodSync(
    here.write("bin/stillwater", `#!/bin/sh\nexec '${words.join("' '")}' "$@"\n`),
    0o755,
  );
  const step = (job, name, more = {}) => {
    const { run, env } = workflow.jobs[job].steps.find((one) => one.name === name);
    return start(["bash", "-eo", "pipefail", "-c", run], here.path, {
      ...{ ...workflow.env, ...env, ...here.env, TARGETS: "experiments", COMMAND: "verify" },
      ...{ GITHUB_STEP_SUMMARY: "step.md", GITHUB_OUTPUT: "output", GITHUB_PATH: "path" },
      ...{ RUNNER_TEMP: here.at("temp"), GITHUB_SHA: "abc", GITHUB_RUN_ID: "2" },
      PATH: `${here.at("bin")}:${Deno.env.get("PATH")}`,
      ...more,
    }).done;
  };
  const stored = (name) =>
    gunzipSync(git("-C", "remote.git", "show", `stillwater-history:${name}.gz`)).toString();
  return { ...here, git, step, stored };
}

testNeeding(
  "git",
  works("git", "--version"),
  "the workflow's steps verify in shards, keep the history, and compare with the default branch",
  async () => {
    using here = repository();
    const { step, stored } = here;
    for (const degree of [1, 2]) here.write(`experiments/${degree}.yaml`, lake({ degree }));
    for (const shard of [1, 2]) {
      if (shard === 2) {
        assert.match((await step("report", "Merge")).err, /shard 2\/2 is missing/);
        assert.ok(!exists(here.at("output")));
      }
      assert.equal((await step("shard", "Verify", { SHARD: `${shard}/2` })).code, 0);
      cpSync(here.at("temp/shard/results.json"), here.at(`temp/shards/${shard}/results.json`));
    }
    for (const name of ["Merge", "Compare with the default branch", "Summarise"]) {
      assert.equal((await step("report", name)).code, 0);
    }
    assert.equal(here.read("output"), "merged=true\n");
    assert.match(here.read("step.md"), /no results to compare with.*2 experiments in .*: 2 pass/s);
    assert.equal((await step("history", "Add to the history")).code, 0);

    // A check now fails, in a run that began before the stored one.
    const results = here.results("temp/site"), [broken] = results.experiments;
    broken.status = broken.checks[0].status = "fail";
    here.write("temp/site/results.json", JSON.stringify(results));
    const compared = await step("report", "Compare with the default branch");
    assert.deepEqual([compared.code, compared.out.slice(0, 11)], [0, "::warning::"]);
    assert.match(here.read("step.md"), /well-balanced \| pass → \*\*fail\*\*/);
    assert.equal((await step("history", "Add to the history", { GITHUB_RUN_ID: "1" })).code, 0);
    assert.equal(stored("history.jsonl"), here.read("temp/site/history.jsonl"));
    assert.equal(stored("history.jsonl").trim().split("\n").length, 2);
    assert.equal(JSON.parse(stored("results.json")).experiments[0].status, "pass");
    assert.match(here.read("temp/site/report/history.html"), /1 verdict got worse/);

    // A remote that cannot be reached is not one without a history.
    here.git("remote", "set-url", "origin", here.at("nowhere.git"));
    assert.notEqual((await step("history", "Add to the history")).code, 0);
    assert.equal(here.read("temp/site/history.jsonl"), stored("history.jsonl"));

    const install = await step("shard", "Install", {
      CALLED_FROM: "a/b",
      GITHUB_REPOSITORY: "a/b",
    });
    assert.match(install.out, /::error::Stillwater is not here/);
  },
);
