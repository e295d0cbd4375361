/** A back end by its name. Each is loaded only when it is asked for. */

import type { Backend, BackendName } from "./backend.ts";

/** For `stake`, see `native`. */
export async function openBackend(name: BackendName, stake?: number): Promise<Backend> {
  if (name === "native") return (await import("./native/mod.ts")).native(stake);
  if (name === "webgpu") return (await import("./webgpu/mod.ts")).webgpu();
  return (await import("./wasm/mod.ts")).wasm();
}
