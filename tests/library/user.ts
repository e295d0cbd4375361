/** A user's project that calls the library. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { lake, start } from "../project.ts";
import { verifyOne } from "../experiment.ts";

export const SCRIPT = Deno.readTextFileSync(join(import.meta.dirname, "script.ts"));

export async function succeed(words, cwd, env) {
  const { code, out, err } = await start(words, cwd, env).done;
  assert.equal(code, 0, `${words.join(" ")}\n${out}${err}`);
  assert.doesNotMatch(err, /warn/i);
  return out.trim();
}

/** Runs script.ts by these words, and holds it to what the library gives within one process. */
export async function assertScriptWorks(here, words) {
  for (const name of ["own", "cases/seen", "cases/.hidden"]) here.write(`${name}.yaml`, lake());
  const { runs: [{ digest }] } = await verifyOne(lake());
  assert.deepEqual(JSON.parse(await succeed(words, here.path, here.env)), {
    code: 0,
    status: "pass",
    digest,
    heard: [
      "accepted",
      "started job 0 at 0",
      "finished with Float64Array of 12",
      "judged esdgsem/own",
    ],
    listed: ["esdgsem/seen"],
    skipped: 1,
    refused: true,
    thrown: true,
    scores: ["all"],
  });
  assert.match(here.read("site/index.html"), /esdgsem\/own/);
  Deno.removeSync(here.at("site"), { recursive: true });
}
