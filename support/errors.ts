/** The two ways in which work ends early through no fault of the program. */

/** A path of keys and list positions into an experiment file. */
export type KeyPath = readonly (string | number)[];

export function formatKey(key: KeyPath): string {
  return key.map((part) => typeof part === "number" ? `[${part}]` : `.${part}`).join("").replace(
    /^\./,
    "",
  );
}

/** Input that its author must change. The message names the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";

  /** `key` is the offending key below `setup`, from which the harness finds the line. */
  constructor(message: string, readonly key: KeyPath = []) {
    super(message);
  }
}

/** A run that cannot go on: a value is not finite, a depth is negative, the step has collapsed. */
export class Breakdown extends Error {
  override readonly name = "Breakdown";

  /** `of` is what is at fault: the run, or the exact solution that it is held to. */
  constructor(message: string, readonly of: "run" | "exact" = "run") {
    super(message);
  }
}

/** Places the InputError of `work` below a key. */
export function below<T>(key: KeyPath, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(error.message, [...key, ...error.key])
      : error;
  }
}

/** The result of work that may fail and stop nothing, such as tidying a cache; undefined if it does. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
