/** Running an outside program: with no shell, in a given folder, under a time limit. */

import { messageOf } from "../../../support/errors.ts";
import { LONGEST_TEXT } from "../../../support/table.ts";
import { figure } from "../../../support/words.ts";
import { guardFamily, killFamily } from "./family.ts";

const KEPT_CHARACTERS = 2 ** 20, SHOWN_LINES = 8;

export interface Launch {
  cwd: string;
  /** Added to the caller's own. */
  env: Record<string, string>;
  /** In seconds. */
  timeout: number;
  /** Whether to keep all of its standard output. */
  capture?: boolean;
  /** Whether `cwd` is ours, to be removed if this process is killed. */
  temporary?: boolean;
}

export interface Exit {
  /** Why the program counts as failed, if it does. */
  fault?: string;
  /** The end of what it printed, on either stream. */
  printed: string;
  stdout: string;
  seconds: number;
}

/** To follow a message on the program's failure. */
export function lastLines({ printed }: Exit): string {
  const lines = printed.split(/[\r\n]+/).filter((line) => line.trim()).slice(-SHOWN_LINES);
  if (lines.length === 0) return "";
  return `\nIts last lines:\n${lines.map((line) => line.slice(0, 300)).join("\n")}`;
}

export async function execute(
  [program, ...args]: string[],
  launch: Launch,
  onStart: (pid: number) => void,
): Promise<Exit> {
  const { cwd, env, timeout } = launch, exit: Exit = { printed: "", stdout: "", seconds: 0 };
  const started = performance.now();
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program, {
      ...{ args, cwd, env: { PWD: cwd, ...env } },
      ...{ stdin: "null", stdout: "piped", stderr: "piped" },
      detached: Deno.build.os !== "windows",
    }).spawn();
  } catch (error) {
    const why = error instanceof Deno.errors.NotFound ? "it was not found" : messageOf(error);
    const remedy = "name a program on the PATH, or give its path";
    return { ...exit, fault: `${program} could not be started (${why}); ${remedy}` };
  }
  onStart(child.pid);
  await using _ = guardFamily(child.pid, launch.temporary ? cwd : undefined);
  const stop = (why: string): void => {
    exit.fault ??= `the program was stopped ${why}`;
    killFamily(child.pid);
  };

  const readers = [child.stdout, child.stderr].map((stream) => stream.getReader());
  const reading = Promise.all(readers.map(async (reader, stream) => {
    const decoder = new TextDecoder();
    for (let chunk; !(chunk = await reader.read()).done;) {
      const text = decoder.decode(chunk.value, { stream: true });
      exit.printed += text;
      if (exit.printed.length > 2 * KEPT_CHARACTERS) {
        exit.printed = exit.printed.slice(-KEPT_CHARACTERS);
      }
      if (!launch.capture || stream > 0) continue;
      if (exit.stdout.length < LONGEST_TEXT) exit.stdout += text;
      else stop(`after printing ${LONGEST_TEXT / 2 ** 20} MiB; print fewer frames`);
    }
  }));
  const late = `after ${figure(timeout)} s; raise timeout if it needs longer`;
  const limit = setTimeout(() => stop(late), 1000 * timeout);
  const { code, signal } = await child.status;
  exit.seconds = (performance.now() - started) / 1000;
  clearTimeout(limit);
  // A process that it left behind may hold the pipes open for ever, even from outside the group.
  const graces = [
    setTimeout(() => killFamily(child.pid), 500),
    setTimeout(() => readers.forEach((reader) => reader.cancel()), 2000),
  ];
  await reading;
  graces.forEach((grace) => clearTimeout(grace));

  if (signal) exit.fault ??= `the program was ended by ${signal}`;
  if (code !== 0) exit.fault ??= `the program ended with exit code ${code}`;
  return exit;
}
