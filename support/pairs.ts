/** Telling which item of one list has become which of another. */

export interface Pairing<T> {
  /** In the order of the second list. */
  pairs: [before: T, after: T][];
  gone: T[];
  added: T[];
}

/** The likest are paired first, and equally like ones in their order. A likeness of 0 pairs none. */
export function pairUp<T>(
  before: readonly T[],
  after: readonly T[],
  likeness: (before: T, after: T) => number,
): Pairing<T> {
  const candidates: [score: number, i: number, j: number][] = [];
  before.forEach((a, i) =>
    after.forEach((b, j) => {
      const score = likeness(a, b);
      if (score > 0) candidates.push([score, i, j]);
    })
  );
  const earlier = new Map<number, number>(), taken = new Set<number>();
  for (const [, i, j] of candidates.sort((a, b) => b[0] - a[0])) {
    if (taken.has(i) || earlier.has(j)) continue;
    taken.add(i);
    earlier.set(j, i);
  }
  return {
    pairs: after.flatMap((b, j): [T, T][] => earlier.has(j) ? [[before[earlier.get(j)!], b]] : []),
    gone: before.filter((_, i) => !taken.has(i)),
    added: after.filter((_, j) => !earlier.has(j)),
  };
}

/** A likeness from signs of it, each of which outweighs all that follow. */
export function bySigns(...signs: unknown[]): number {
  return signs.reduce((score: number, sign) => 2 * score + Number(Boolean(sign)), 0);
}
