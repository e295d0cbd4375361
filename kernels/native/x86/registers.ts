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
  /** What each register of a bank holds. */
  private readonly banks = new Map<Bank, (Value | null)[]>();

  /** `spare` gives a value a place of its own on the stack. */
  constructor(
    private readonly print: (line: string) => void,
    private readonly spare: (value: Value) => Place,
  ) {}

  /** A register for a value that is about to be computed. The operands at hand keep theirs, being needed first. */
  assign(value: Value): string {
    const held = this.heldIn(value.bank);
    if (!held.includes(null)) this.vacate(held as Value[]);
    const vacant = held.indexOf(null);
    held[vacant] = value;
    return value.register = value.bank.names[vacant];
  }

  fetch(value: Value): string {
    if (value.register) return value.register;
    const register = this.assign(value);
    this.print(`${value.bank.move} ${value.home!()}, ${register}`);
    return register;
  }

  /** For an instruction that can read memory. A value is fetched only if that may save a later read. */
  operand(value: Value): string {
    const stays = !value.register &&
      (value.uses.length < 2 || !this.heldIn(value.bank).includes(null));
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
    for (const held of this.banks.values()) for (const value of held) if (value) this.evict(value);
  }

  private release(value: Value): void {
    if (!value.register) return;
    const held = this.heldIn(value.bank);
    held[held.indexOf(value)] = null;
    value.register = undefined;
  }

  private heldIn(bank: Bank): (Value | null)[] {
    if (!this.banks.has(bank)) this.banks.set(bank, bank.names.map(() => null));
    return this.banks.get(bank)!;
  }

  private vacate(held: Value[]): void {
    this.evict(held.reduce((last, value) => value.nextUse > last.nextUse ? value : last));
  }

  private evict(value: Value): void {
    if (!value.home) {
      this.print(`${value.bank.move} ${value.register}, ${(value.home = this.spare(value))()}`);
    }
    this.release(value);
  }
}
