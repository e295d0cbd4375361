import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { callOf } from "../../harness/compare/call.ts";
import { appendHistory, merge, readHistory } from "../../mod.ts";
import { scratch } from "../experiment.ts";
import { project } from "../project.ts";
import { stillLake, variant } from "./compare/sample.ts";

const SAMPLE = join(import.meta.dirname, "history-1.jsonl");
const text = Deno.readTextFileSync(SAMPLE);

Deno.test("the sample of format 1 opens whole", () => {
  const { calls, skipped } = readHistory(SAMPLE);
  assert.deepEqual(skipped, []);
  assert.deepEqual(calls, text.trim().split("\n").map((line) => JSON.parse(line)));
  assert.equal(calls.length, 3);
});

Deno.test("the first release's checks have the marks by which stored histories know them", () => {
  const marks = ({ experiments }) => experiments.flatMap((row) => row[3].map(([, , mark]) => mark));
  const released = merge([join(import.meta.dirname, "../released/14e22df")]);
  assert.deepEqual(marks(callOf(released)), marks(readHistory(SAMPLE).calls[0]));
});

Deno.test("a call's line has each check's verdict, and its closest value and bound", async () => {
  using folder = scratch();
  const results = await variant("base"), { checks: [order, bound], runs } = results.experiments[0];
  const { calls: [call] } = await appendHistory(join(folder.path, "new/h.jsonl"), results);
  const [id, verdict, controls, rows] = call.experiments[0], six = (x) => Number(x.toPrecision(6));
  assert.deepEqual([id, verdict, controls], ["wave", "p", "p"]);
  assert.deepEqual(rows[0].slice(3, 5), [six(order.findings[0].measured), [2.1, 3.9]]);
  assert.deepEqual(rows[1].toSpliced(2, 1), [
    bound.name,
    "p",
    six(runs[0].metrics["error.h.l2"]),
    0.01,
  ]);
  assert.ok(JSON.stringify(call).length < 700);
});

Deno.test("a line is added after any damage, which is named and stays", async () => {
  using folder = scratch();
  const results = await variant("base"), lines = text.trim().split("\n");
  results.experiments[0].id = "vågor \u2028 波";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  const cases = [
    [text.slice(0, -40), 2, [3]],
    [text.trimEnd(), 3, []],
    [`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`, 3, []],
    [utf16, 3, []],
    [utf16.subarray(0, -41), 2, [3]],
    [Buffer.from(utf16).swap16(), 3, []],
    [Buffer.concat([Buffer.from(text), Buffer.from([0, 0, 0xe6])]), 3, [4]],
    [`${lines[0].replace('"format":1', '"format":2')}\n${lines[1]}\n`, 1, [1]],
    [`<<<<<<< ours\n${lines[0]}\nnull\n${lines[1].replace('"p"', '"x"')}\n`, 1, [1, 3, 4]],
    ['{"form', 0, [1]],
  ];
  for (const [content, whole, damaged] of cases) {
    const file = folder.write("history.txt", content), before = Deno.readFileSync(file);
    const { calls, skipped } = await appendHistory(file, results);
    assert.deepEqual([calls.length, skipped.map(({ line }) => line)], [whole + 1, damaged]);
    assert.ok(calls.some(({ experiments }) => experiments[0][0] === results.experiments[0].id));
    assert.deepEqual(Deno.readFileSync(file).subarray(0, before.length), before);
  }
});

Deno.test("a file that is no history is left alone", async () => {
  using folder = scratch();
  const results = await variant("base");
  for (const content of ["solver: esdgsem\n", JSON.stringify(results)]) {
    const file = folder.write("mine", content);
    await assert.rejects(appendHistory(file, results), /holds no history/);
    assert.equal(Deno.readTextFileSync(file), content);
  }
  await assert.rejects(appendHistory(folder.path, results), /not a regular file/);
});

Deno.test("calls wait for each other, and mend a torn line once", async () => {
  using folder = scratch();
  const file = folder.write("h.jsonl", ""), results = await variant("base");
  const holder = Deno.openSync(file, { append: true });
  await holder.lock(true);
  const calls = [1, 2, 3].map(() => appendHistory(file, results));
  // The holder of the lock dies within its line.
  holder.writeSync(Buffer.from(text.slice(0, 99)));
  holder.close();
  await Promise.all(calls);
  assert.equal(Deno.readTextFileSync(file).split("\n").length, 5);
  assert.equal(readHistory(file).calls.length, 3);
});

Deno.test("verify --history adds a line outside a repository, and names what it skips", async () => {
  using here = project();
  here.write("lake.yaml", stillLake());
  here.write("h.jsonl", `${text}{"format":7}\n`);
  const { code, err } = await here.run(["verify", "lake.yaml", "--history", "h.jsonl"]);
  assert.equal(code, 0);
  assert.match(err, /h.jsonl:4: skipped, since it has format 7; upgrade/);
  assert.equal(JSON.parse(here.read("h.jsonl").split("\n")[4]).commit, null);
  assert.match(here.read("out/report/history.html"), /4 calls.*Line 4: it has format 7/);
});
