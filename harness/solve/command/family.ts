/**
 * An outside program and all that it starts. It leads a process group of its own, so one signal
 * reaches them all. They end with this process, however that ends.
 */

/** Waits for its input to close. Without a line first, that means that this process has died. */
const WATCHDOG =
  'read -r line || { kill -s KILL -- "-$1"; [ -z "$2" ] || rm -rf -- "$2" || { sleep 1; rm -rf -- "$2"; }; }';

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Where the system tells. This finds those that have left the group, as the ranks of MPI do. */
function descendantsOf(pid: number): number[] {
  const children =
    attempt(() =>
      [...Deno.readDirSync(`/proc/${pid}/task`)].flatMap(({ name }) =>
        Deno.readTextFileSync(`/proc/${pid}/task/${name}/children`).match(/\d+/g) ?? []
      )
    ) ?? [];
  return children.map(Number).flatMap((child) => [child, ...descendantsOf(child)]);
}

/** What is to be done if this process exits now. The latest goes first: a program before its folder. */
const pending = new Set<() => void>();

function finishPending(): void {
  for (const work of [...pending].reverse()) work();
}

function atExit(work: () => void): void {
  pending.add(work);
  addEventListener("unload", finishPending);
}

/** Removed at the end of its block or of this process, unless it is kept. */
export class TemporaryFolder implements Disposable {
  readonly path: string;

  constructor(name = "") {
    const prefix = `stillwater-${name.replace(/\W+/g, "-").slice(0, 40)}-`.replace(/-+$/, "-");
    this.path = Deno.makeTempDirSync({ prefix });
    atExit(this.remove);
  }

  private readonly remove = (): void =>
    attempt(() => Deno.removeSync(this.path, { recursive: true }));

  keep(): string {
    pending.delete(this.remove);
    return this.path;
  }

  [Symbol.dispose](): void {
    if (pending.delete(this.remove)) this.remove();
  }
}

export class Family implements AsyncDisposable {
  private readonly watchdog?: Deno.ChildProcess;

  /** `folder` is removed if this process ends before the program does. */
  constructor(private readonly leader: number, folder?: string) {
    atExit(this.abandon);
    if (Deno.build.os === "windows") return;
    this.watchdog = attempt(() =>
      new Deno.Command("/bin/sh", {
        args: ["-c", WATCHDOG, "watchdog", String(leader), folder ?? ""],
        ...{ stdin: "piped", stdout: "null", stderr: "null", detached: true },
      }).spawn()
    );
  }

  kill(): void {
    const { leader } = this;
    if (Deno.build.os === "windows") {
      const args = ["/PID", String(leader), "/T", "/F"];
      attempt(() => new Deno.Command("taskkill", { args }).outputSync());
      return;
    }
    for (const pid of [...descendantsOf(leader), -leader]) attempt(() => Deno.kill(pid, "SIGKILL"));
  }

  private readonly abandon = (): void => this.kill();

  /** Once the program has ended: ends what it left behind, and calls off the watchdog. */
  async [Symbol.asyncDispose](): Promise<void> {
    pending.delete(this.abandon);
    if (!this.watchdog) return;
    attempt(() => Deno.kill(-this.leader, "SIGKILL"));
    const input = this.watchdog.stdin.getWriter();
    await input.write(Uint8Array.of(10)).then(() => input.close()).catch(() => {});
    await this.watchdog.status;
  }
}
