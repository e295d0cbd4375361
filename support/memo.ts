/**
 * The value of `compute`, which may be one remembered from an earlier call. `key` is plain data and
 * names all that the value depends on, but for the package's code and for what `isCurrent` tests.
 * Undefined is never remembered.
 */
export type Memo = <T>(key: unknown, compute: () => T, isCurrent?: (value: T) => boolean) => T;

export const forgetful: Memo = (_key, compute) => compute();

/** The same, for a value that must be waited for. */
export async function awaited<T>(memo: Memo, key: unknown, compute: () => Promise<T>): Promise<T> {
  const known = memo<T | undefined>(key, () => undefined);
  if (known !== undefined) return known;
  const value = await compute();
  return memo(key, () => value);
}
