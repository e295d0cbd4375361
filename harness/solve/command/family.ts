/**
 * An outside program and all that it starts. It leads a process group of its own, so one signal
 * reaches them all. They end with this process, however that ends.
 */

import { attempt } from "../../../support/errors.ts";

/** Waits for its input to close. Without a line first, that means that this process has died. */
const WATCHDOG =
  'read -r line || { kill -s KILL -- "-$1"; [ -z "$2" ] || rm -rf -- "$2" || { sleep 1; rm -rf -- "$2"; }; }';

type Children = (pid: number) => number[];

function childrenInProc(pid: number): number[] {
  return attempt(() =>
    [...Deno.readDirSync(`/proc/${pid}/task`)].flatMap(({ name }) =>
      Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).match(/\d+/g) ?? []
    )
  )?.map(Number) ?? [];
}

/** For a system without /proc, such as macOS. The options are those of POSIX. */
export function childrenByPs(): Children {
  const args = ["-A", "-o", "pid=", "-o", "ppid="];
  const listing = attempt(() => new Deno.Command("ps", { args }).outputSync().stdout);
  const pairs = [...new TextDecoder().decode(listing).matchAll(/(\d+) +(\d+)/g)];
  return (pid) =>
    pairs.filter(([, , parent]) => Number(parent) === pid).map(([, own]) => Number(own));
}

/** This finds those that have left the group, as the ranks of MPI do. */
export function descendantsOf(
  pid: number,
  childrenOf: Children = Deno.build.os === "linux" ? childrenInProc : childrenByPs(),
): number[] {
  return childrenOf(pid).flatMap((child) => [child, ...descendantsOf(child, childrenOf)]);
}

/** What is to be done if this process exits now. The latest goes first: a program before its folder. */
const pending = new Set<() => void>();

function finishPending(): void {
  for (const work of [...pending].reverse()) work();
}

/** Returns what calls it off, and tells whether it was still to be done. */
export function atExit(work: () => void): () => boolean {
  pending.add(work);
  addEventListener("unload", finishPending);
  return () => pending.delete(work);
}

/** Removed at the end of its block or of this process, unless it is kept. */
export class TemporaryFolder implements Disposable {
  readonly path: string;
  private readonly cancel = atExit(() => this.remove());

  constructor(name = "") {
    const prefix = `stillwater-${name.replace(/\W+/g, "-").slice(0, 40)}-`.replace(/-+$/, "-");
    this.path = Deno.makeTempDirSync({ prefix });
  }

  keep(): string {
    this.cancel();
    return this.path;
  }

  [Symbol.dispose](): void {
    if (this.cancel()) this.remove();
  }

  private remove(): void {
    attempt(() => Deno.removeSync(this.path, { recursive: true }));
  }
}

export function killFamily(leader: number): void {
  if (Deno.build.os === "windows") {
    const args = ["/PID", String(leader), "/T", "/F"];
    attempt(() => new Deno.Command("taskkill", { args }).outputSync());
    return;
  }
  for (const pid of [...descendantsOf(leader), -leader]) attempt(() => Deno.kill(pid, "SIGKILL"));
}

/**
 * Ends the group, and removes `folder`, if this process is killed. At the end of its block, when the
 * program has ended, it ends what that has left behind.
 */
export function guardFamily(leader: number, folder = ""): AsyncDisposable | undefined {
  const watchdog = attempt(() =>
    new Deno.Command("/bin/sh", {
      args: ["-c", WATCHDOG, "watchdog", String(leader), folder],
      ...{ stdin: "piped", stdout: "null", stderr: "null", detached: true },
    }).spawn()
  );
  return watchdog && {
    async [Symbol.asyncDispose](): Promise<void> {
      attempt(() => Deno.kill(-leader, "SIGKILL"));
      const input = watchdog.stdin.getWriter();
      await input.write(Uint8Array.of(10)).then(() => input.close()).catch(() => {});
      await watchdog.status;
    },
  };
}
