/** The time that a virtual machine's host takes from it. Threads that wait for each other lose it twice. */

import { attempt } from "../support/errors.ts";

/** From the first line of Linux's /proc/stat at two moments: the share of the cores' busy time. */
export function stolenShare(before: string, after: string): number {
  const [then, now] = [before, after].map((text) => text.split(/\s+/).slice(1, 9).map(Number));
  const [user, nice, system, _idle, _waiting, hard, soft, stolen] = now.map((n, i) => n - then[i]);
  return stolen / (user + nice + system + hard + soft + stolen) || 0;
}

/** What gives the share from now on. It is 0 where the system does not tell. */
export function watchHost(): () => number {
  const read = (): string => attempt(() => Deno.readTextFileSync("/proc/stat")) ?? "";
  const before = read();
  return () => stolenShare(before, read());
}

/** For the end of an aim. Less than a hundredth is not worth the words. */
export function noteOn(share: number): string {
  return share < 0.01 ? "" : `; the host took ${Math.round(100 * share)}% of the time`;
}
