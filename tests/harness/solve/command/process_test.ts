import assert from "node:assert/strict";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { supervise } from "../../../../harness/solve/command/supervisor.ts";
import { exists } from "../../../../support/files.ts";
import { scratch } from "../../../experiment.ts";
import { COMPLETES, program, verifyIn } from "./program.ts";

/**
 * Its grandchild has lost its parent, so no walk of the processes would find it. It holds a pipe open,
 * which closes only when all of the family have ended.
 */
const FAMILY = 'exec 3>"$1/pipe"; (sleep 100 &); pwd >&3; exec sleep 100';
const OUTPUT = { metrics: "m.json" };

/** The program's folder once it has started, and a promise of the end of its family. */
async function watch(folder) {
  const { stdout, status } = new Deno.Command("cat", {
    args: [join(folder.path, "pipe")],
    stdout: "piped",
  }).spawn();
  const reader = stdout.getReader(), { value } = await reader.read();
  await reader.cancel();
  return { where: new TextDecoder().decode(value).trim(), ended: status };
}

function familyIn(folder, timeout) {
  new Deno.Command("mkfifo", { args: [join(folder.path, "pipe")] }).outputSync();
  const run = ["sh", "-c", FAMILY, "sh", "{here}"];
  return { solver: "command", setup: { run, timeout, output: OUTPUT }, checks: COMPLETES };
}

async function assertEnds(ended) {
  const limit = new AbortController();
  const late = sleep(30_000, { success: false }, { signal: limit.signal });
  assert.ok((await Promise.race([ended, late])).success, "a process is left");
  limit.abort();
}

Deno.test("at its time limit a program ends with all that it started, and its folder is kept", async () => {
  using folder = scratch();
  const experiment = familyIn(folder, 1.5), watching = watch(folder);
  const { runs: [run], kept } = await verifyIn(folder, experiment);
  const { where, ended } = await watching;
  await assertEnds(ended);
  assert.ok(
    run.message.includes("stopped after 1.5 s") && run.message.includes(where.split("/").at(-1)),
  );
  assert.deepEqual(Object.keys(kept[0]).sort(), ["case.json", "stillwater.log"]);
});

for (const signal of ["SIGTERM", "SIGINT", "SIGKILL"]) {
  Deno.test(`on ${signal} a program ends with all that it started, and its folder goes`, async () => {
    using folder = scratch();
    const file = folder.write("case.yaml", familyIn(folder, 100));
    const main = join(import.meta.dirname, "../../../../main.ts");
    const call = new Deno.Command(Deno.execPath(), {
      args: ["run", "-A", "--no-check", main, "verify", file, "--allow-commands", "--no-cache"],
      ...{ cwd: folder.path, stdout: "null", stderr: "null" },
    }).spawn();
    const { where, ended } = await watch(folder);
    // The watchdog starts just after the program.
    await sleep(300);
    call.kill(signal);
    await call.status;
    await assertEnds(ended);
    for (let tries = 0; tries < 100 && exists(where); tries++) await sleep(100);
    assert.ok(!exists(where));
  });
}

Deno.test("a run's folder goes, unless it is to be kept", async () => {
  const setup = { output: OUTPUT }, files = { "m.json": '{"a": 1}' };
  assert.equal((await program(files, setup)).kept.length, 0);
  const { kept } = await program(files, setup, COMPLETES, {}, { keep: true });
  assert.equal(kept[0]["m.json"], files["m.json"]);
});

Deno.test("a build runs once for its runs, with env, and each of two builds serves its own", async () => {
  using folder = scratch();
  const script =
    `echo >> builds; printf '#!/bin/sh\\necho "{{\\\\"a\\\\": %s$1$B}}"' "$1$B" > code; chmod +x code`;
  const { runs } = await verifyIn(folder, {
    setup: {
      build: ["sh", "-c", script, "sh", "{built}"],
      run: ["./code", "{given}"],
      env: { B: "{gravity}" },
      gravity: 9,
      output: { metrics: "stdout" },
    },
    sweep: { "parameters.built": [1, 2], "parameters.given": [3, 4] },
  });
  assert.deepEqual(runs.map(({ metrics }) => metrics.a), [1939, 1949, 2939, 2949]);
  assert.equal(Deno.readTextFileSync(join(folder.path, "builds")), "\n\n");
});

Deno.test("a build that fails is bad input, and none runs unless commands are allowed", async () => {
  using folder = scratch();
  const build = ["sh", "-c", "touch built; echo no such header; exit 1"];
  const experiment = { setup: { build, run: ["./code"], output: OUTPUT } };
  await verifyIn(folder, experiment, { allowCommands: false });
  assert.ok(!exists(join(folder.path, "built")));
  const { code, problems } = await verifyIn(folder, experiment);
  assert.deepEqual([code, problems[0].key], [2, "setup.build"]);
  assert.match(problems[0].message, /no such header/);
});

Deno.test("a program is not held up while the harness is busy with other work", async () => {
  const launch = { cwd: ".", env: {}, timeout: 60 };
  await supervise(["true"], launch);
  using folder = scratch();
  const done = join(folder.path, "done"), started = performance.now();
  const exit = supervise(["sh", "-c", 'head -c 1000000 /dev/zero; touch "$0"', done], launch);
  // More than a pipe holds is printed while this thread takes no turn of its event loop.
  const nap = new Int32Array(new SharedArrayBuffer(4));
  while (!exists(done) && performance.now() - started < 30_000) Atomics.wait(nap, 0, 0, 20);
  assert.ok(exists(done));
  assert.equal((await exit).fault, undefined);
});
