import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "fast-check";
import { arrayLimitIn } from "../../../../harness/solve/slurm/cluster.ts";
import { tasksOf } from "../../../../harness/solve/slurm/mod.ts";
import { testNeeding } from "../../../needs.ts";
import { lake, lakeOverGrid, project, start, until, works } from "../../../project.ts";
import { between, forAll } from "../../../property.ts";

const SCRIPT = join(import.meta.dirname, "cluster.sh");

function freePorts() {
  const listeners = [0, 0].map((port) => Deno.listen({ hostname: "127.0.0.1", port }));
  listeners.forEach((listener) => listener.close());
  return listeners.map(({ addr }) => `${addr.port}`);
}

/** Starts a Slurm for the project alone. It stops at the end of the block. */
async function clusterFor(here, ...settings) {
  const args = [SCRIPT, here.at(".slurm"), ...freePorts(), ...settings];
  const script = new Deno.Command("bash", { args, stdin: "piped", stdout: "piped" }).spawn();
  const reader = script.stdout.getReader();
  assert.equal(new TextDecoder().decode((await reader.read()).value), "ready\n");
  here.env.SLURM_CONF = here.at(".slurm/slurm.conf");
  const ask = async (...words) => (await start(words, here.path, here.env).done).out.trim();
  return {
    ask,
    queue: () => ask("squeue", "--noheader", "--array", "--format=%K %T"),
    async [Symbol.asyncDispose]() {
      await script.stdin.close();
      await script.status;
      await reader.cancel();
    },
  };
}

Deno.test("tasks hold each run once, and only short ones of many share a task", () => {
  forAll([fc.array(between(0.05, 40), { maxLength: 300, size: "max" })], (costs) => {
    const jobs = costs.map((seconds) => ({ cost: { seconds } })), tasks = tasksOf(jobs);
    assert.equal(new Set(tasks.flat()).size, jobs.length);
    assert.equal(tasks.flat().length, jobs.length);
    for (const task of tasks.filter(({ length }) => length > 1)) {
      assert.ok(jobs.length > 64 && task.reduce((sum, { cost }) => sum + cost.seconds, 0) < 30);
    }
  }, 30);
  assert.ok(tasksOf(Array(900).fill({ cost: { seconds: 0.1 } })).length < 80);
});

Deno.test("an array's size is the least of the cluster's limits", () => {
  const config = "MaxArraySize   = 1001\nMaxJobCount    = 10000\n";
  assert.equal(arrayLimitIn(config), 1001);
  assert.equal(arrayLimitIn(`${config}SchedulerParameters = defer,max_array_tasks=50\n`), 50);
  assert.equal(arrayLimitIn(config.replace("10000", "100")), 50);
});

Deno.test("--slurm is refused where there is no Slurm, and with an option that it needs itself", async () => {
  using here = project({ PATH: "" });
  here.write("a.yaml", lake());
  for (const [more, message] of [[[], /not on the PATH/], [["--sbatch=--array=1-3"], /--array/]]) {
    const { code, err } = await here.run(["verify", "a.yaml", "--slurm", ...more]);
    assert.equal(code, 2);
    assert.match(err, message);
  }
});

testNeeding("Slurm", works("bash", SCRIPT, "--check"), "on a one-node Slurm", async (t) => {
  using here = project();
  here.env.STILLWATER_CACHE = here.at(".it's 100%a cache");
  await using cluster = await clusterFor(here, "MaxArraySize=2");
  const verify = (file, ...more) => here.start(["verify", file, "--slurm", ...more]);
  const submitted = async (call) => {
    await until(() => /array \d+/.test(call.err()), "an array is submitted");
    return call.err().match(/array (\d+)/)[1];
  };

  await t.step("arrays within the size limit give the digests of a local call", async () => {
    here.write("a.yaml", lake({}, { sweep: { degree: [1, 2, 3] } }));
    const { code, err } = await verify("a.yaml", "--sbatch", "--time=7 --comment='a b'").done;
    assert.equal(code, 0, err);
    assert.deepEqual(err.match(/\d+ tasks?/g), ["2 tasks", "1 task"]);
    const asked = await cluster.ask("squeue", "--noheader", "--states=all", "--format=%l %k");
    assert.deepEqual(asked.split("\n"), Array(3).fill("7:00 a b"));
    await here.run(["verify", "a.yaml", "--no-cache", "--out", "local"]);
    const measured = (out) => here.runs(out).map(({ digest, metrics }) => [digest, metrics]);
    assert.deepEqual(measured("out"), measured("local"));
  });

  await t.step("arrays shrink to a limit on the user's jobs", async () => {
    // Such a limit needs Slurm's accounting database, so a wrapper gives the refusal.
    const wrapper = here.write(
      ".bin/sbatch",
      `#!/bin/sh
case "$*" in *--array=0-0*) PATH=\${PATH#*:} exec sbatch "$@" ;; esac
echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2; exit 1`,
    );
    Deno.chmodSync(wrapper, 0o755);
    here.write("d.yaml", lake({}, { sweep: { gravity: [3, 4] } }));
    const PATH = `${here.at(".bin")}:${Deno.env.get("PATH")}`;
    const { code, err } = await here.run(["verify", "d.yaml", "--slurm"], { PATH });
    assert.deepEqual([code, err.match(/\d+ tasks?/g)], [0, ["1 task", "1 task"]]);
  });

  await t.step("an option that sbatch refuses is bad input", async () => {
    const { code, err } = await verify("a.yaml", "--no-cache", "--sbatch=--partition=none").done;
    assert.equal(code, 2);
    assert.match(err, /invalid partition/i);
  });

  await t.step("a cancelled task is an error, and the next call retries it alone", async () => {
    here.write("b.yaml", lake({}, { sweep: { gravity: [2, 1] } }));
    const call = verify("b.yaml", "--sbatch=--hold"), id = await submitted(call);
    await cluster.ask("scancel", `${id}_0`);
    await cluster.ask("scontrol", "release", id);
    assert.equal((await call.done).code, 1);
    assert.deepEqual(here.runs().map(({ status }) => status), ["error", "ok"]);
    assert.match(here.runs()[0].message, /cancelled/i);
    assert.equal((await verify("b.yaml").done).code, 0);
    assert.deepEqual(here.runs().map(({ cached }) => cached), [false, true]);
  });

  await t.step("a task that fails is an error that shows its last lines", async () => {
    here.write("c.yaml", lakeOverGrid(here, 0.1));
    const call = verify("c.yaml", "--sbatch=--hold"), id = await submitted(call);
    lakeOverGrid(here, 0.2);
    await cluster.ask("scontrol", "release", id);
    assert.equal((await call.done).code, 1);
    assert.match(here.runs()[0].message, /FAILED.*a data file has changed/);
  });

  here.write("endless.yaml", lake({ time: { end: 1e5, cfl: 0.25 } }));

  await t.step("a task that runs out of time is an error, and leaves a checkpoint", async () => {
    here.env.STILLWATER_CHECKPOINT_SECONDS = "0.1";
    const saved = () =>
      here.list(".it's 100%a cache/checkpoints").some((name) => !/tmp/.test(name));
    const call = verify("endless.yaml", "--backend=wasm", "--sbatch=--time=5");
    const id = await submitted(call);
    await until(saved, "a checkpoint is written");
    await cluster.ask("scontrol", "update", `JobId=${id}`, "EndTime=now+1");
    assert.equal((await call.done).code, 1);
    assert.match(here.runs()[0].message, /TIMEOUT.*same command again.*from its checkpoint/);
  });

  await t.step("the next call goes on from there, and Ctrl-C cancels its array", async () => {
    const call = verify("endless.yaml", "--backend=wasm");
    await until(() => /goes on from its checkpoint at t = /.test(call.err()), "the run resumes");
    call.kill("SIGINT");
    assert.equal((await call.done).code, 130);
    assert.doesNotMatch(await cluster.queue(), /RUNNING|PENDING/);
    assert.deepEqual(here.list("out"), []);
  });
});
