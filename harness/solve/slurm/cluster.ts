/** Slurm's commands: what the cluster allows, and submitting, watching and cancelling an array. */

import { InputError } from "../../../support/errors.ts";
import { quote } from "../../../support/words.ts";

/** Options that would change what is submitted, or how its end is learnt. */
const RESERVED = /^(--(array|wrap|wait|test-only|quiet|help|usage|version)(=|$)|-[aWQhV])/;
/** A revoked task runs on another cluster, if at all; one with a special exit is held for ever. */
const ENDED = [
  ...["BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY"],
  ...["PREEMPTED", "TIMEOUT", "REVOKED", "SPECIAL_EXIT"],
];

/** The user has as many jobs in the queue as the site allows. */
export class QueueFull extends InputError {}

export interface TaskState {
  state: string;
  ended: boolean;
  /** Why it waits. */
  reason: string;
}

function call(program: string, args: string[]): { ok: boolean; out: string; err: string } {
  // These defaults of the user's would hide tasks, or leave a command waiting.
  const env = Object.entries(Deno.env.toObject())
    .filter(([name]) => !/^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX)$)/.test(name));
  try {
    const { success, stdout, stderr } = new Deno.Command(program, {
      args,
      clearEnv: true,
      env: Object.fromEntries(env),
      stdin: "null",
    }).outputSync();
    const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes).trim());
    return { ok: success, out, err };
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new InputError(
      `--slurm needs Slurm's ${program}, which is not on the PATH; run it on a login node`,
    );
  }
}

export function requireOptions(options: readonly string[]): void {
  const taken = options.find((option) => RESERVED.test(option));
  if (taken === undefined) return;
  throw new InputError(`sbatch cannot be given ${quote(taken)} here; leave it out`);
}

/** The most tasks in one array, from the text of `scontrol show config`. */
export function arrayLimitIn(config: string): number {
  const setting = (pattern: RegExp): number => Number(config.match(pattern)?.[1] ?? Infinity);
  return Math.min(
    setting(/^MaxArraySize\s*=\s*(\d+)/m),
    setting(/\bmax_array_tasks=(\d+)/),
    // Each task counts as a job, and so does each that has lately ended.
    Math.ceil(setting(/^MaxJobCount\s*=\s*(\d+)/m) / 2),
  );
}

export function arrayLimit(): number {
  const { ok, out, err } = call("scontrol", ["show", "config"]);
  if (!ok) throw new InputError(`Slurm does not answer (${err || out}); check it with sinfo`);
  const limit = arrayLimitIn(out);
  if (limit > 0) return limit;
  throw new InputError("this cluster allows no job arrays; use --shard in jobs of your own");
}

export class JobArray {
  private constructor(readonly id: string, private readonly cluster: string[]) {}

  static submit(args: string[]): JobArray {
    const { ok, out, err } = call("sbatch", ["--parsable", ...args]);
    const [, id, cluster] = out.match(/^(\d+)(?:;(\S+))?$/m) ?? [];
    if (ok && id) return new JobArray(id, cluster ? [`--clusters=${cluster}`] : []);
    const Refusal = /MaxSubmit|GrpSubmit/.test(err) ? QueueFull : InputError;
    throw new Refusal(`sbatch refused the array (${err || out}); check the options in --sbatch`);
  }

  /** By index; a task that Slurm has forgotten is absent. Undefined if Slurm does not answer. */
  tasks(): Map<number, TaskState> | undefined {
    const which = [...this.cluster, `--jobs=${this.id}`, "--all", "--array", "--states=all"];
    const { ok, out, err } = call("squeue", [...which, "--noheader", "--format=%K|%T|%r"]);
    if (!ok) return /Invalid job id/.test(err) ? new Map() : undefined;
    return new Map(
      [...out.matchAll(/^(\d+)\|(\w+)\|(.*)$/gm)].map((
        [, index, state, reason],
      ) => [Number(index), { state, reason, ended: ENDED.includes(state) }]),
    );
  }

  cancel(): void {
    call("scancel", [...this.cluster, "--quiet", this.id]);
  }
}
