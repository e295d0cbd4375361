/** Ending early. A signal that is listened for waits for a write to end, so none is cut short. */

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

/** Does the work. On Ctrl-C or SIGTERM it aborts the signal, lets that take effect, and exits. */
export async function interruptible(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  using cleanup = new DisposableStack();
  const stop = (code: number): void => {
    if (controller.signal.aborted) return;
    controller.abort();
    setTimeout(() => {
      console.error("Interrupted. Unless --no-cache is given, the next call goes on from here.");
      Deno.exit(code);
    });
  };
  for (const name of ["SIGINT", "SIGTERM"] as const) {
    if (name === "SIGTERM" && Deno.build.os === "windows") continue;
    const listener = (): void => stop(EXIT_CODES[name]);
    Deno.addSignalListener(name, listener);
    cleanup.defer(() => Deno.removeSignalListener(name, listener));
  }
  // The installed command is a launcher, which cannot pass on a SIGKILL.
  const launcher = Number(Deno.env.get("STILLWATER_LAUNCHER"));
  if (launcher === Deno.ppid) {
    const watch = setInterval(() => Deno.ppid === launcher || stop(EXIT_CODES.SIGTERM), 200);
    cleanup.defer(() => clearInterval(watch));
  }
  try {
    await work(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) throw error;
  }
}
