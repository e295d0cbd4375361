import assert from "node:assert/strict";
import { join } from "node:path";
import { removeStrays } from "../../../../harness/solve/checkpoint/folder.ts";
import { solve } from "../../../../harness/solve/solve.ts";
import { verify } from "../../../../mod.ts";
import { sha256 } from "../../../../support/files.ts";
import { lake, project, until, withEnv } from "../../../project.ts";

const WAVE = {
  degree: 1,
  mesh: { domain: [0, 1], cells: 5 },
  initial: { h: "1 + 0.1 * sin(2 * pi * x)" },
  gauges: { one: 0.3, other: 0.7 },
  time: { end: 0.2 },
};
const JOB = {
  key: "k",
  solver: "esdgsem",
  setup: WAVE,
  folder: ".",
  files: {},
  cost: { seconds: 0 },
};

function crash(fraction) {
  if (fraction > 0.5) throw new Error("the machine has failed");
}

/** Runs in a project's folder, with a checkpoint after the first step. */
function runsIn(here) {
  const checkpointing = { folder: here.at("saved"), seconds: 0, since: performance.timeOrigin };
  const run = async ({ job, onProgress, ...more } = {}) => {
    const notes = [], note = (text) => notes.push(text);
    const options = {
      backend: "wasm",
      checkpointing: { ...checkpointing, ...more },
      note,
      onProgress,
    };
    return { ...await solve({ ...JOB, ...job }, options), notes: notes.join("\n") };
  };
  const interrupt = async (more) => {
    await run({ ...more, onProgress: crash });
    assert.equal(here.list("saved").length, 1);
    return here.at("saved", here.list("saved")[0]);
  };
  return { run, interrupt, checkpointing };
}

const whole = await solve(JOB, { backend: "wasm" });

Deno.test("a run goes on from its checkpoint, says so, and removes it", async () => {
  using here = project();
  const { run, interrupt } = runsIn(here), fractions = [];
  await interrupt();
  const { measurement, resumed, notes } = await run({ onProgress: (x) => fractions.push(x) });
  assert.deepEqual([measurement, resumed, whole.resumed], [whole.measurement, true, undefined]);
  assert.ok(fractions[0] > 0);
  assert.match(notes, /goes on from its checkpoint at t = [\d.e-]+ of 0.2/);
  assert.deepEqual(here.list("saved"), []);
});

Deno.test("a run that breaks down after a checkpoint does so in the same words, and removes it", async () => {
  using here = project();
  const { run, interrupt } = runsIn(here);
  const job = { setup: { ...WAVE, time: { end: 0.09, step: 0.002 }, rain: "-99 * (t > 0.05)" } };
  const { failure } = await run({ job });
  await interrupt({ job });
  const again = await run({ job });
  assert.deepEqual([again.failure, again.resumed, failure.cause], [failure, true, "breakdown"]);
  assert.deepEqual(here.list("saved"), []);
});

Deno.test("a checkpoint that is damaged or cut short is named and passed over", async () => {
  using here = project();
  const { run, interrupt } = runsIn(here),
    path = await interrupt(),
    bytes = Deno.readFileSync(path);
  const flipped = [0, bytes.length >> 1, bytes.length - 1].map((i) => bytes.with(i, bytes[i] ^ 1));
  for (const damaged of [...flipped, ...[0, 9, -1].map((end) => bytes.slice(0, end))]) {
    Deno.writeFileSync(path, damaged);
    const { measurement, resumed, notes } = await run();
    assert.deepEqual([measurement, resumed, here.list("saved")], [
      whole.measurement,
      undefined,
      [],
    ]);
    assert.ok(notes.includes(`${path} is damaged`), notes);
  }
});

Deno.test("a checkpoint of other inputs, code or precision is not used, even under this run's name", async () => {
  using here = project();
  const { run, interrupt } = runsIn(here), path = await interrupt();
  const reordered = { ...WAVE, gauges: { other: 0.7, one: 0.3 } };
  const others = [
    await run({ job: { key: "other" } }),
    await run({ job: { setup: reordered } }),
    await run({ job: { files: { [here.write("bottom.asc", "now")]: sha256("then") } } }),
    await run({ since: 0 }),
    await withEnv({ STILLWATER_WASM_PRECISION: "single" }, run),
  ];
  assert.deepEqual(
    others.map(({ resumed, failure }) => resumed ?? failure),
    Array(5).fill(undefined),
  );
  assert.match(others[3].notes, /the code or a data file has changed/);
  assert.match(others[4].notes, /other code or precision/);

  Deno.renameSync(path, here.at("aside"));
  Deno.renameSync(here.at("aside"), await interrupt({ job: { key: "other" } }));
  assert.match((await run({ job: { key: "other" } })).notes, /is damaged/);
});

Deno.test("two calls on one run both go on from its checkpoint", async () => {
  using here = project();
  const { run, interrupt } = runsIn(here);
  await interrupt();
  for (const { measurement } of await Promise.all([run(), run()])) {
    assert.deepEqual(measurement, whole.measurement);
  }
  assert.deepEqual(here.list("saved"), []);
});

Deno.test("a run that cannot write its checkpoint says so once, and ends as ever", async () => {
  using here = project();
  const { measurement, notes } = await runsIn(here).run({
    folder: join(here.write("file", ""), "in"),
  });
  assert.deepEqual(measurement, whole.measurement);
  assert.match(notes, /^a run goes on, but cannot write its checkpoint: .*$/);
});

Deno.test("strays go after a month and drafts after ten minutes, and the user's files stay", () => {
  using here = project();
  const name = (digit) => `${digit.repeat(32)}-${digit.repeat(32)}`, day = 24 * 60;
  const draft = (digit) => `${name(digit)}.${crypto.randomUUID()}.tmp`;
  const kept = { [name("1")]: 29 * day, [draft("2")]: 9, "notes.txt": 99 * day };
  const ages = { ...kept, [name("3")]: 31 * day, [draft("4")]: 11 };
  for (const [file, minutes] of Object.entries(ages)) {
    const then = new Date(Date.now() - 60_000 * minutes);
    Deno.utimeSync(here.write(`saved/${file}`, ""), then, then);
  }
  removeStrays(runsIn(here).checkpointing);
  assert.deepEqual(here.list("saved"), Object.keys(kept));
});

Deno.test("a time between checkpoints that is no number of seconds is refused", async () => {
  using here = project();
  for (const text of ["1m", "-1"]) {
    const call = () => verify([here.write("a.yaml", lake())]);
    await assert.rejects(
      withEnv({ ...here.env, STILLWATER_CHECKPOINT_SECONDS: text }, call),
      /STILLWATER_CHECKPOINT_SECONDS is .*; give a number of seconds/,
    );
  }
});

Deno.test("after kill -9 the next call resumes the run, and one without the cache leaves it alone", async () => {
  using here = project({ STILLWATER_CHECKPOINT_SECONDS: "0" });
  const setup = { ...WAVE, degree: 3, mesh: { domain: [0, 1], cells: 100 }, time: { end: 1.5 } };
  const file = here.write("a.yaml", { solver: "esdgsem", setup, checks: [{ kind: "completes" }] });
  const call = here.start(["verify", file, "--backend", "wasm"]);
  const saved = () => here.list(".cache/checkpoints").filter((name) => !name.endsWith(".tmp"));
  await until(() => saved().length > 0, "a checkpoint is written");
  call.kill("SIGKILL");
  await call.done;

  const runs = [], notes = [];
  for (const cache of [false, true]) {
    assert.equal(saved().length, 1);
    const options = { cache, backend: "wasm", listener: { noted: (text) => notes.push(text) } };
    const { experiments } = await withEnv(here.env, () => verify([file], options));
    runs.push({ ...experiments[0].runs[0], seconds: 0 });
  }
  assert.deepEqual([runs[1], runs[0].resumed], [{ ...runs[0], resumed: true }, undefined]);
  assert.match(notes.join("\n"), /^esdgsem\/a: a run goes on from its checkpoint .*$/);
  assert.deepEqual(saved(), []);
});
