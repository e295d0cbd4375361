/** A folder of sealed files that stays within a size, by dropping those unused for longest. */

import { join } from "node:path";
import { attempt, InputError } from "../../../support/errors.ts";
import { quote } from "../../../support/words.ts";
import { fetchSealed, readSealed, writeSealed } from "./sealed.ts";

const DEFAULT_MIB = 4096;
/** A draft as old as this, in milliseconds, was left by a call that was killed. */
const ABANDONED = 600_000;

/** An entry is named by a hash. The folder may be one in which the user keeps files too. */
const OWN = /^[\da-f]{64}(\.[-\da-f]{36}\.tmp)?$/;

/** In bytes. */
export function cacheLimit(): number {
  const text = Deno.env.get("STILLWATER_CACHE_MIB") || String(DEFAULT_MIB);
  if (Number(text) >= 0) return Number(text) * 2 ** 20;
  throw new InputError(`STILLWATER_CACHE_MIB is ${quote(text)}; give a size such as 4096`);
}

/** The cache only saves time. A full disk, or another call that got there first, stops nothing. */
export class Store<T> {
  /** Bytes written since the last trim. */
  private written = 0;

  constructor(private readonly folder: string, private readonly limit: number) {}

  get(name: string): T | undefined {
    return this.used(name, readSealed<T>(join(this.folder, name)));
  }

  async fetch(name: string): Promise<T | undefined> {
    return this.used(name, await fetchSealed<T>(join(this.folder, name)));
  }

  set(name: string, value: T): void {
    attempt(() => this.written += writeSealed(join(this.folder, name), value));
    if (this.written > this.limit / 8) this.trim();
  }

  trim(): void {
    if (this.written === 0) return;
    this.written = 0;
    const files: { path: string; size: number; used: number }[] = [];
    attempt(() => {
      for (const { name } of Deno.readDirSync(this.folder)) {
        if (!OWN.test(name)) continue;
        attempt(() => {
          const path = join(this.folder, name), { size, mtime } = Deno.statSync(path);
          const used = mtime?.getTime() ?? 0;
          if (!name.endsWith(".tmp")) files.push({ path, size, used });
          else if (Date.now() - used > ABANDONED) Deno.removeSync(path);
        });
      }
    });
    let kept = 0;
    for (const { path, size } of files.sort((a, b) => b.used - a.used)) {
      if (kept + size <= this.limit) kept += size;
      else attempt(() => Deno.removeSync(path));
    }
  }

  private used(name: string, value?: T): T | undefined {
    const now = new Date();
    if (value !== undefined) attempt(() => Deno.utimeSync(join(this.folder, name), now, now));
    return value;
  }
}
