/** Whole runs, each in a new process, as users get them. */

import { basename, join } from "node:path";
import type { VerifyOptions } from "../harness/verify.ts";
import { InputError } from "../support/errors.ts";
import { PACKAGE_ROOT } from "../support/places.ts";

export interface Request {
  /** The checkout whose code runs. */
  root: string;
  file: string;
  options: Pick<VerifyOptions, "backend" | "threads">;
}

export interface Cost {
  /** Of the whole process, and its peak of memory. */
  processorSeconds: number;
  megabytes: number;
  /** Per node and stage, from the first step to the last, samples included. */
  nanoseconds: number;
}

/** What a program prints. Throws InputError unless it succeeds, so that the other parts are kept. */
export async function run(
  program: string,
  args: string[],
  options: Pick<Deno.CommandOptions, "cwd" | "env">,
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, ...options })
    .output();
  if (success) return new TextDecoder().decode(stdout);
  const message = new TextDecoder().decode(stderr).slice(-2000).trim();
  throw new InputError(`${basename(program)} failed: ${message}`);
}

/** A script under the configuration of a checkout. */
export function runDeno(
  root: string,
  args: string[],
  options: Parameters<typeof run>[2],
): Promise<string> {
  return run(Deno.execPath(), ["run", "-A", "--config", join(root, "deno.json"), ...args], options);
}

/** Verifies an experiment of one run, which it writes into `folder`. */
export async function costOf(
  experiment: object,
  folder: string,
  { root = PACKAGE_ROOT, env, ...options }: Request["options"] & {
    root?: string;
    env?: Record<string, string>;
  },
): Promise<Cost> {
  const request: Request = { root, file: `${crypto.randomUUID()}.json`, options };
  Deno.writeTextFileSync(join(folder, request.file), JSON.stringify(experiment));
  const script = join(PACKAGE_ROOT, "bench", "whole_run.ts");
  return JSON.parse(await runDeno(root, [script, JSON.stringify(request)], { cwd: folder, env }));
}
