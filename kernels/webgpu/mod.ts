/**
 * The WebGPU back end. The device holds a copy of the run's memory, and the state stays there: between
 * samples the host sends only uniforms and fetches only tallies.
 */

import { InputError } from "../../support/errors.ts";
import { figure } from "../../support/words.ts";
import { Links } from "../arrays.ts";
import type { Backend, Executable } from "../backend.ts";
import type { Arena } from "../memory.ts";
import type { Argument, Program } from "../program.ts";
import { type Gpu, openGpu } from "./device.ts";
import { emitWgsl, LANES, NOT_FINITE, ROW } from "./emit.ts";

/** Values before the copy of the host's memory, which keep it aligned. */
const HEADER = 32;

class Device implements Executable {
  private readonly Numbers: Float32ArrayConstructor | Float64ArrayConstructor;
  private readonly values: GPUBuffer;
  private readonly links: GPUBuffer;
  private readonly bindings: GPUBindGroup;
  private readonly kernels: { pipeline: GPUComputePipeline; blocks: number }[];
  private staging?: GPUBuffer;
  /** Kernels wait here until the host next writes or reads. */
  private queued: number[] = [];

  constructor(private readonly gpu: Gpu, programs: readonly Program[], arena: Arena) {
    const { device, real } = gpu;
    this.Numbers = real === "f64" ? Float64Array : Float32Array;
    const size = (HEADER + arena.used / 8) * this.Numbers.BYTES_PER_ELEMENT;
    const limit = device.limits.maxStorageBufferBindingSize!;
    if (size > limit) {
      const [needs, has] = [size, limit].map((bytes) => figure(bytes / 2 ** 20));
      throw new InputError(
        `the run needs ${needs} MiB and the device binds ${has} MiB; use fewer cells, or --backend native`,
      );
    }
    const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
    this.values = device.createBuffer({ size, usage });
    device.queue.writeBuffer(this.values, 0, new this.Numbers(NOT_FINITE));
    this.upload(new Float64Array(arena.memory.buffer, 0, arena.used / 8));

    const linkStarts = new Map<Argument, number>();
    let integers = 0;
    for (const array of programs.flatMap((program) => program.arguments)) {
      if (array instanceof Links && !linkStarts.has(array)) {
        linkStarts.set(array, (integers += array.data.length) - array.data.length);
      }
    }
    this.links = device.createBuffer({ size: 4 * (integers + 1), usage });
    for (const [{ data }, start] of linkStarts) {
      device.queue.writeBuffer(this.links, 4 * start, Int32Array.from(data));
    }

    const kinds = ["storage", "read-only-storage"] as const;
    const group = device.createBindGroupLayout({
      entries: kinds.map((type, binding) => ({
        binding,
        visibility: GPUShaderStage.COMPUTE,
        buffer: { type },
      })),
    });
    const entries = [this.values, this.links].map((buffer, binding) => ({
      binding,
      resource: { buffer },
    }));
    this.bindings = device.createBindGroup({ layout: group, entries });
    const layout = device.createPipelineLayout({ bindGroupLayouts: [group] });
    this.kernels = programs.map((program) => {
      const code = emitWgsl(
        program,
        real,
        (array) => linkStarts.get(array) ?? HEADER + array.data.byteOffset / 8,
      );
      const compute = { module: device.createShaderModule({ code }), entryPoint: "main" };
      return {
        pipeline: device.createComputePipeline({ layout, compute }),
        blocks: Math.ceil(program.items / LANES),
      };
    });
  }

  run(kernel: number): void {
    this.queued.push(kernel);
  }

  upload(data: Float64Array): void {
    if (this.queued.length > 0) this.submit();
    this.gpu.device.queue.writeBuffer(this.values, this.offsetOf(data), new this.Numbers(data));
  }

  async download(views: readonly Float64Array[]): Promise<void> {
    const width = this.Numbers.BYTES_PER_ELEMENT;
    let size = 0;
    const starts = views.map(({ length }) => (size += length * width) - length * width);
    if (!this.staging || this.staging.size < size) {
      this.staging?.destroy();
      this.staging = this.gpu.device.createBuffer({
        size,
        usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
      });
    }
    const { staging } = this;
    this.submit((encoder) =>
      views.forEach((view, i) =>
        encoder.copyBufferToBuffer(
          this.values,
          this.offsetOf(view),
          staging,
          starts[i],
          view.length * width,
        )
      )
    );
    await staging.mapAsync(GPUMapMode.READ, 0, size);
    const mapped = staging.getMappedRange(0, size);
    views.forEach((view, i) => view.set(new this.Numbers(mapped, starts[i], view.length)));
    staging.unmap();
  }

  close(): void {
    for (const buffer of [this.values, this.links, this.staging]) buffer?.destroy();
  }

  private offsetOf(view: Float64Array): number {
    return (HEADER + view.byteOffset / 8) * this.Numbers.BYTES_PER_ELEMENT;
  }

  private submit(then?: (encoder: GPUCommandEncoder) => void): void {
    const encoder = this.gpu.device.createCommandEncoder(), pass = encoder.beginComputePass();
    pass.setBindGroup(0, this.bindings);
    for (const { pipeline, blocks } of this.queued.map((kernel) => this.kernels[kernel])) {
      pass.setPipeline(pipeline);
      pass.dispatchWorkgroups(Math.min(blocks, ROW), Math.ceil(blocks / ROW));
    }
    pass.end();
    then?.(encoder);
    this.gpu.device.queue.submit([encoder.finish()]);
    this.queued = [];
  }
}

/** Runs `work`, and throws if the device objects to it. A device otherwise fails in silence. */
async function watching<T>(device: GPUDevice, work: () => T | Promise<T>): Promise<T> {
  device.pushErrorScope("validation");
  device.pushErrorScope("out-of-memory");
  const [result] = await Promise.allSettled([(async () => await work())()]);
  const [error] = [await device.popErrorScope(), await device.popErrorScope()].filter(Boolean);
  if (error) throw new Error(`the WebGPU device failed: ${error.message.slice(0, 400)}`);
  if (result.status === "rejected") throw result.reason;
  return result.value;
}

export async function webgpu(): Promise<Backend> {
  const gpu = await openGpu();
  return {
    name: "webgpu",
    device: gpu.description,
    lanes: LANES,
    epsilon: gpu.real === "f64" ? Number.EPSILON : 2 ** -23,
    async compile(programs, arena) {
      const device = await watching(gpu.device, () => new Device(gpu, programs, arena));
      return {
        run: (kernel) => device.run(kernel),
        upload: (data) => device.upload(data),
        download: (views) => watching(gpu.device, () => device.download(views)),
        close: () => device.close(),
      };
    },
  };
}
