/**
 * The value of `compute`, which may be one remembered from an earlier call. `key` is plain data and
 * names all that the value depends on, but for the package's code and for what `isCurrent` tests.
 */
export type Memo = <T>(key: unknown, compute: () => T, isCurrent?: (value: T) => boolean) => T;

export const forgetful: Memo = (_key, compute) => compute();
