/** Running an outside program: with no shell, in a given folder, under a time limit. */

import { messageOf } from "../../../support/errors.ts";
import { figure } from "../../../support/words.ts";

const KEPT_CHARACTERS = 4000, SHOWN_LINES = 8;

export interface Exit {
  /** Why the program counts as failed, if it does. */
  fault?: string;
  /** The last lines that it printed. */
  tail: string[];
}

/** A process and those that it started, where the system tells. */
function familyOf(pid: number): number[] {
  try {
    const children = [...Deno.readDirSync(`/proc/${pid}/task`)]
      .flatMap(({ name }) =>
        Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).match(/\d+/g) ?? []
      );
    return [pid, ...children.map(Number).flatMap(familyOf)];
  } catch {
    return [pid];
  }
}

function killFamily(pid: number): void {
  for (const member of familyOf(pid)) {
    try {
      Deno.kill(member, "SIGKILL");
    } catch {
      // It has just ended.
    }
  }
}

export async function execute(
  [program, ...args]: string[],
  cwd: string,
  timeout: number,
): Promise<Exit> {
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program, {
      args,
      cwd,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  } catch (error) {
    const why = error instanceof Deno.errors.NotFound ? "it was not found" : messageOf(error);
    return {
      fault:
        `${program} could not be started (${why}); name a program on the PATH, or give its path`,
      tail: [],
    };
  }
  let printed = "", late = false;
  const readers = [child.stdout, child.stderr].map((stream) => stream.getReader());
  const reading = Promise.all(readers.map(async (reader) => {
    const decoder = new TextDecoder();
    for (let chunk; !(chunk = await reader.read()).done;) {
      printed = (printed + decoder.decode(chunk.value, { stream: true })).slice(-KEPT_CHARACTERS);
    }
  }));
  const limit = setTimeout(() => {
    late = true;
    killFamily(child.pid);
  }, 1000 * timeout);
  const { code, signal } = await child.status;
  clearTimeout(limit);
  // A process that it left behind may hold the pipes open for ever.
  const grace = setTimeout(() => readers.forEach((reader) => reader.cancel()), 500);
  await reading;
  clearTimeout(grace);

  const tail = printed.split(/[\r\n]+/).filter((line) => line.trim()).slice(-SHOWN_LINES).map((
    line,
  ) => line.slice(0, 300));
  if (late) {
    return {
      fault: `the program was stopped after ${figure(timeout)} s; raise timeout if it needs longer`,
      tail,
    };
  }
  if (signal) return { fault: `the program was ended by ${signal}`, tail };
  return { fault: code === 0 ? undefined : `the program ended with exit code ${code}`, tail };
}
