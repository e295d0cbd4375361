/** Which values of a kernel are in registers. The one that is needed last makes room (Belady, 1966). */

/** Gives an operand in memory, after printing whatever its address takes. */
export type Place = () => string;

/** Registers of one kind, and the instruction that copies them from and to memory. */
export interface Bank {
  names: string[];
  move: string;
}

export class Value {
  register: string | undefined = undefined;
  /** Where it can be read from, once it has left its register. */
  home: Place | undefined = undefined;

  /** `uses` are the positions in the present block at which it is still needed, the nearest last. */
  constructor(readonly bank: Bank, public uses: number[]) {}

  get nextUse(): number {
    return this.uses[this.uses.length - 1];
  }
}

export class Registers {
  private readonly held = new Map<string, Value>();

  /** `spare` gives a value a place of its own on the stack. */
  constructor(
    private readonly print: (line: string) => void,
    private readonly spare: (value: Value) => Place,
  ) {}

  /** A register for a value that is about to be computed. The operands at hand keep theirs, being needed first. */
  assign(value: Value): string {
    const register = this.vacant(value.bank) ?? this.vacate(value.bank);
    this.held.set(register, value);
    return value.register = register;
  }

  fetch(value: Value): string {
    if (value.register) return value.register;
    const register = this.assign(value);
    this.print(`${value.bank.move} ${value.home!()}, ${register}`);
    return register;
  }

  /** For an instruction that can read memory. A value is fetched only if that may save a later read. */
  operand(value: Value): string {
    const stays = !value.register && (value.uses.length < 2 || !this.vacant(value.bank));
    return stays ? value.home!() : this.fetch(value);
  }

  /** Each has been used once more. */
  spend(values: readonly Value[]): void {
    for (const value of values) {
      value.uses.pop();
      this.releaseIfSpent(value);
    }
  }

  releaseIfSpent(value: Value): void {
    if (value.uses.length === 0) this.release(value);
  }

  /** Before a loop or a branch, which begins and ends with all values in memory. */
  clear(): void {
    for (const value of this.held.values()) this.evict(value);
  }

  private release(value: Value): void {
    if (value.register) this.held.delete(value.register);
    value.register = undefined;
  }

  private vacant({ names }: Bank): string | undefined {
    return names.find((name) => !this.held.has(name));
  }

  private vacate({ names }: Bank): string {
    let last: Value | undefined;
    for (const name of names) {
      const value = this.held.get(name)!;
      if (!last || value.nextUse > last.nextUse) last = value;
    }
    return this.evict(last!);
  }

  private evict(value: Value): string {
    const register = value.register!;
    if (!value.home) {
      this.print(`${value.bank.move} ${register}, ${(value.home = this.spare(value))()}`);
    }
    this.release(value);
    return register;
  }
}
