/** Finding a WebGPU device, in double precision if it has that. */

import { tmpdir } from "node:os";
import { InputError } from "../../support/errors.ts";
import type { Real } from "./emit.ts";

export interface Gpu {
  device: GPUDevice;
  real: Real;
  description: string;
}

async function request(features: string[]): Promise<Omit<Gpu, "real">> {
  const adapter = await navigator.gpu?.requestAdapter({ powerPreference: "high-performance" })
    .catch(() => null);
  if (!adapter) {
    throw new InputError(
      "no WebGPU adapter was found; install a Vulkan, Metal or Direct3D driver (Debian's " +
        "mesa-vulkan-drivers has one in software), or use --backend wasm or native",
    );
  }
  const { maxStorageBufferBindingSize, maxBufferSize } = adapter.limits;
  const device = await adapter.requestDevice({
    requiredFeatures: features as GPUFeatureName[],
    requiredLimits: {
      maxStorageBufferBindingSize: maxStorageBufferBindingSize!,
      maxBufferSize: maxBufferSize!,
    },
  });
  return { device, description: adapter.info.description };
}

const opened = new Map<boolean, Promise<Gpu>>();

/** The variable STILLWATER_PRECISION=single asks for single precision on any device. */
export function openGpu(): Promise<Gpu> {
  const single = Deno.env.get("STILLWATER_PRECISION") === "single";
  // Without it, Mesa complains on the terminal.
  if (!Deno.env.get("XDG_RUNTIME_DIR")) Deno.env.set("XDG_RUNTIME_DIR", tmpdir());
  async function open(): Promise<Gpu> {
    // Adapters that can compute in doubles do not list the feature, so it can only be tried.
    const double = single ? undefined : await request(["shader-f64"]).catch(() => undefined);
    return double ? { ...double, real: "f64" } : { ...await request([]), real: "f32" };
  }
  if (!opened.has(single)) opened.set(single, open());
  return opened.get(single)!;
}
