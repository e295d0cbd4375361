/** Helper threads. One takes as long to start as many steps do, so a run may start them as it sets up. */

const spare: Worker[] = [];

function start(): Worker {
  return new Worker(import.meta.resolve("./helper.ts"), { type: "module" });
}

/** Disposing of them ends those that were not taken. */
export function startHelpers(count: number): Disposable {
  while (spare.length < count) spare.push(start());
  return { [Symbol.dispose]: () => spare.splice(0).forEach((worker) => worker.terminate()) };
}

export function takeHelper(): Worker {
  return spare.pop() ?? start();
}
