/** A machine whose whole content can be taken out, and put into another with any number of lanes. */

import type { ItemArray } from "./arrays.ts";
import { Machine, type Uniform } from "./machine.ts";

export class RestorableMachine extends Machine {
  private readonly declared: ItemArray[] = [];
  private readonly settings: { uniform: Uniform; value: number }[] = [];

  override array(...description: Parameters<Machine["array"]>): ItemArray {
    const array = super.array(...description);
    // An empty array holds nothing, and sending one to a device crashes Deno.
    if (array.data.length > 0) this.declared.push(array);
    return array;
  }

  override uniform(initial = 0): Uniform {
    const uniform = super.uniform(initial), { set } = uniform;
    const setting = { uniform, value: initial };
    uniform.set = (value) => set(setting.value = value);
    this.settings.push(setting);
    return uniform;
  }

  /** Equal for machines that can take each other's content. */
  get outline(): unknown {
    return [this.settings.length, this.declared.map(({ items, shape }) => [items, shape])];
  }

  /** The uniforms, and then every array as [item][slot], one at a time. They must be readable. */
  *content(): Generator<Float64Array> {
    yield Float64Array.from(this.settings, ({ value }) => value);
    for (const array of this.declared) yield array.read();
  }

  /** `next` gives each piece of a `content` in turn. */
  restore(next: () => Float64Array): void {
    const values = next();
    this.settings.forEach(({ uniform, value }, i) => {
      if (!Object.is(value, values[i])) uniform.set(values[i]);
    });
    for (const array of this.declared) array.write(next());
  }
}
