/**
 * Plans, errors against references, drawn figures and parts of the report, which are most of the time
 * of a call whose runs are all cached. Verdicts are never remembered.
 */

import { totalmem } from "node:os";
import { join } from "node:path";
import { serialize } from "node:v8";
import { sha256 } from "../../../support/files.ts";
import type { Memo } from "../../../support/memo.ts";
import { cacheFolder } from "../../../support/places.ts";
import { Code, JUDGING_CODE } from "../../common/code.ts";
import { cacheLimit, Store } from "./store.ts";

/** Equal for equal data, which V8's own bytes are not: they tell how it happens to hold a number. */
function spell(key: unknown): string {
  if (typeof key === "string") return JSON.stringify(key);
  if (typeof key !== "object" || key === null) return Object.is(key, -0) ? "-0" : String(key);
  if (Array.isArray(key)) return `[${key.map(spell)}]`;
  if (Object.getPrototypeOf(key) !== Object.prototype) return `<${serialize(key).toString("hex")}>`;
  return `{${Object.entries(key).map(spell)}}`;
}

export class Memos {
  private readonly store = new Store<unknown>(join(cacheFolder(), "memos"), cacheLimit() / 8);
  private readonly context: string;
  private readonly mayKeep: boolean;

  /** `code` is all that computes the values. */
  constructor(code: Code = new Code(JUDGING_CODE)) {
    // Planning refuses a run that does not fit in memory.
    this.context = spell([code.hash, Deno.version.v8, Deno.build.target, totalmem()]);
    // Memos are made on this thread, whose code is loaded by now.
    this.mayKeep = code.isUntouched();
  }

  readonly memo: Memo = <T>(key: unknown, compute: () => T, isCurrent?: (value: T) => boolean) => {
    const name = sha256(this.context + spell(key)), known = this.store.get(name) as T;
    if (known !== undefined && (isCurrent?.(known) ?? true)) return known;
    const value = compute();
    if (value !== undefined && this.mayKeep) this.store.set(name, value);
    return value;
  };

  [Symbol.dispose](): void {
    this.store.trim();
  }
}
