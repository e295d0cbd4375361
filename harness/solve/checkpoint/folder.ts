/** Where checkpoints lie and what they are named by, how often they are made, and when strays go. */

import { join, resolve } from "node:path";
import type { Backend } from "../../../kernels/mod.ts";
import { attempt, InputError } from "../../../support/errors.ts";
import { sha256 } from "../../../support/files.ts";
import { cacheFolder } from "../../../support/places.ts";
import { quote } from "../../../support/words.ts";
import type { Code } from "../../common/code.ts";
import type { Job } from "../../plan/job.ts";

export interface Checkpointing {
  folder: string;
  /** The least time from one checkpoint of a run to the next. */
  seconds: number;
  /** When the process began, in milliseconds. Code that was edited later may not be what runs. */
  since: number;
}

const DEFAULT_SECONDS = 60;

/** In milliseconds: a checkpoint this old has been given up, and a draft's writer was killed. */
const ABANDONED = { checkpoint: 30 * 24 * 3600_000, draft: 600_000 };

/** The folder may be one in which the user keeps files too. */
const OWN = /^[\da-f]{32}-[\da-f]{32}(\.[-\da-f]{36}\.tmp)?$/;

/** As the environment asks for it. */
export function checkpointing(): Checkpointing {
  const text = Deno.env.get("STILLWATER_CHECKPOINT_SECONDS")?.trim() || String(DEFAULT_SECONDS);
  if (!(Number(text) >= 0)) {
    throw new InputError(
      `STILLWATER_CHECKPOINT_SECONDS is ${quote(text)}; give a number of seconds, such as 60`,
    );
  }
  const folder = resolve(cacheFolder(), "checkpoints");
  return { folder, seconds: Number(text), since: performance.timeOrigin };
}

function shortHash(data: unknown): string {
  return sha256(JSON.stringify(data)).slice(0, 32);
}

/** A job's key ignores the order of a setup's keys. That of gauges, say, is the order of their arrays. */
function prefixOf({ key, setup }: Job): string {
  return `${shortHash([key, setup])}-`;
}

/** The CPU back ends give the same bits, and so share a name. The host's sines are V8's. */
export function nameOf(job: Job, code: Code, { device, epsilon }: Backend): string {
  return prefixOf(job) +
    shortHash([code.hash, Deno.version.v8, Deno.build.target, device, epsilon]);
}

function namesIn(folder: string): string[] {
  const entries = attempt(() => [...Deno.readDirSync(folder)]) ?? [];
  return entries.map(({ name }) => name).filter((name) => OWN.test(name));
}

/** The names of a job's checkpoints, of whatever code and precision. */
export function checkpointsOf(job: Job, folder: string): string[] {
  return namesIn(folder).filter((name) => !name.endsWith(".tmp") && name.startsWith(prefixOf(job)));
}

/** In milliseconds since 1970; NaN if the file is gone. */
export function writtenAt(folder: string, name: string): number {
  return Number(attempt(() => Deno.statSync(join(folder, name)).mtime));
}

export function removeStrays({ folder }: Checkpointing): void {
  for (const name of namesIn(folder)) {
    const limit = ABANDONED[name.endsWith(".tmp") ? "draft" : "checkpoint"];
    if (Date.now() - writtenAt(folder, name) > limit) {
      attempt(() => Deno.removeSync(join(folder, name)));
    }
  }
}
