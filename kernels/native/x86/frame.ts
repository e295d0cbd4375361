/** A kernel's stack frame, and the addresses that it forms from the integers there. */

import type { Place } from "./registers.ts";

/** Some integers of the frame, each times a number of bytes. */
export type Terms = (readonly [integer: string, bytes: number])[];

/** These hold addresses. %rax, %rcx and %rdx are anyone's to overwrite. */
const POINTERS = ["%rsi", "%rdi", "%r8", "%r9", "%r10", "%r11", "%rbx", "%r12"];
/** These count loops, by how many others lie within them. On the stack, every address would wait for a store. */
const COUNTERS = ["%r13", "%r14", "%r15"];
const SAVED = ["%rbp", "%rbx", "%r12", ...COUNTERS];

export class Frame {
  private readonly integers = new Map<string, string>();
  private readonly counters = new Map<string, string>();
  private readonly unused: Place[] = [];
  private vectors = 0;
  /** The register that holds each address. The last used is last. */
  private readonly pointers = new Map<string, string>();

  constructor(private readonly print: (line: string) => void, private readonly width: number) {}

  /** The operand at which a counter, an address or a pitch is kept. */
  integer(name: string): string {
    const { integers, counters } = this;
    if (counters.has(name)) return counters.get(name)!;
    if (!integers.has(name)) integers.set(name, `${-8 * (integers.size + 1)}(%rbp)`);
    return integers.get(name)!;
  }

  /** The operand of a new loop's counter, where loops nest `height` deep within it. */
  counter(name: string, height: number): string {
    if (height < COUNTERS.length) this.counters.set(name, COUNTERS[height]);
    else this.counters.delete(name);
    return this.integer(name);
  }

  vector(): Place {
    if (this.unused.length > 0) return this.unused.pop()!;
    const operand = `${this.width * this.vectors++}(%rsp)`;
    return () => operand;
  }

  free(vector: Place): void {
    this.unused.push(vector);
  }

  /** `offset` bytes beyond the address `base` and the terms. */
  place(base: string, terms: Terms, offset: number): Place {
    const key = terms.length > 0 ? `${base} ${terms}` : base;
    return () => `${offset}(${this.pointer(key, base, terms)})`;
  }

  /** Where paths of the code meet, no register is known to hold an address. */
  forget(): void {
    this.pointers.clear();
  }

  /** A function of the System V convention around the code. */
  around(code: string[]): string {
    const bytes = 8 * this.integers.size + this.width * this.vectors;
    return [
      ...SAVED.map((register) => `push ${register}`),
      `mov %rsp, %rbp\nsub $${bytes}, %rsp\nand $-64, %rsp`,
      code.join("\n"),
      "vzeroupper\nmov %rbp, %rsp",
      ...SAVED.toReversed().map((register) => `pop ${register}`),
      "ret",
    ].join("\n");
  }

  private pointer(key: string, base: string, terms: Terms): string {
    const { pointers, print } = this;
    let register = pointers.get(key);
    if (!register) {
      register = POINTERS[pointers.size];
      if (!register) {
        const [oldest] = pointers.keys();
        register = pointers.get(oldest)!;
        pointers.delete(oldest);
      }
      terms.forEach(([name, bytes], i) => {
        const product = `imul $${bytes}, ${this.integer(name)}`;
        print(i === 0 ? `${product}, ${register}` : `${product}, %rax\nadd %rax, ${register}`);
      });
      print(`${terms.length > 0 ? "add" : "mov"} ${this.integer(base)}, ${register}`);
    }
    pointers.delete(key);
    pointers.set(key, register);
    return register;
  }
}
