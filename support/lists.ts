/** Small helpers for lists and maps. */

/** The list of make(0), ..., make(length - 1). */
export function listOf<T>(length: number, make: (i: number) => T): T[] {
  const list: T[] = [];
  for (let i = 0; i + 1 <= length; i++) list.push(make(i));
  return list;
}

/** The same, as doubles. */
export function doublesOf(length: number, make: (i: number) => number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = make(i);
  return values;
}

/** The map from names[i] to values[i]. */
export function named<T>(names: readonly string[], values: readonly T[]): Record<string, T> {
  return Object.fromEntries(names.map((name, i) => [name, values[i]]));
}

export function mapValues<T, U>(
  record: Readonly<Record<string, T>>,
  convert: (value: T, name: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.keys(record).map((name) => [name, convert(record[name], name)]));
}

/** A function that makes its value when it is first called, and then keeps it. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => value ??= make();
}

/** A function that makes its value once for each object, which must then not change. */
export function onceEach<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const values = new WeakMap<Key, T>();
  return (key) => {
    if (!values.has(key)) values.set(key, make(key));
    return values.get(key)!;
  };
}
