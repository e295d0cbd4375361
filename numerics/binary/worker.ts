/** The libraries' thread. Each library is loaded when a file first needs it. */

import { parentPort, workerData } from "node:worker_threads";
import { InputError, messageOf } from "../../support/errors.ts";

const hdf5 = () => import("./hdf5.ts"), tiff = () => import("./tiff.ts");
const MODULES = { hdf5Contents: hdf5, hdf5Slab: hdf5, tiffContents: tiff, tiffSlab: tiff };

export type Library = Awaited<ReturnType<typeof hdf5>> & Awaited<ReturnType<typeof tiff>>;

export interface Reply {
  value?: unknown;
  error?: { message: string; isInput: boolean };
}

async function answer(name: keyof Library, args: unknown[]): Promise<Reply> {
  try {
    const module = await MODULES[name]() as Library;
    return { value: await Reflect.apply(module[name], undefined, args) };
  } catch (error) {
    return { error: { message: messageOf(error), isInput: error instanceof InputError } };
  }
}

// When one tile of a damaged file fails, its caller is told; the others then fail unheard.
globalThis.addEventListener("unhandledrejection", (event) => event.preventDefault());

parentPort!.on("message", async ([name, args]) => {
  workerData.port.postMessage(await answer(name, args));
  Atomics.store(workerData.answered, 0, 1);
  Atomics.notify(workerData.answered, 0);
});
