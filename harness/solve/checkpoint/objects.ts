/**
 * Saving all that can be reached from an object, with no list of fields to keep up. Two runs of one
 * setup build the same objects, so numbering them at the start names them in any process. What has
 * changed since is put back into those very objects, and closures that hold them see it.
 *
 * It follows fields, arrays, maps, sets and typed arrays. It cannot see a closure's own variables,
 * nor a `#private` field.
 */

/** A primitive, or the number of an object. */
type Value = string | number | boolean | bigint | null | undefined | { id: number };

/** An object that is new or has changed. A new one is of a plain kind, or `like` one of the first. */
export type Change =
  | { id: number; values: Value[]; like?: number | keyof typeof PLAIN }
  | { id: number; numbers: Float64Array };

const PLAIN = { Object, Array, Map, Set };

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

/** All kinds of typed array are treated alike. */
function isTyped(object: object): object is Float64Array {
  return ArrayBuffer.isView(object);
}

/** Getters hold nothing, and are not called. */
function keysOf(object: object): string[] {
  return Object.keys(object).filter((key) => !Object.getOwnPropertyDescriptor(object, key)!.get);
}

/** The items of a list; or keys and values in turn. */
function contentOf(object: object): unknown[] {
  if (Array.isArray(object) || object instanceof Set) return [...object];
  const content: unknown[] = [];
  if (object instanceof Map) object.forEach((value, key) => content.push(key, value));
  else for (const key of keysOf(object)) content.push(key, Reflect.get(object, key));
  return content;
}

/** The inverse of `contentOf`. */
function fill(object: object, content: unknown[]): void {
  if (Array.isArray(object)) {
    object.length = 0;
    return content.forEach((item) => object.push(item));
  }
  if (object instanceof Set || object instanceof Map) object.clear();
  if (object instanceof Set) return content.forEach((item) => object.add(item));
  const entries = object instanceof Map ? object : new Map();
  for (let i = 0; i < content.length; i += 2) entries.set(content[i], content[i + 1]);
  if (entries === object) return;
  for (const key of keysOf(object)) if (!entries.has(key)) Reflect.deleteProperty(object, key);
  for (const [key, value] of entries) Reflect.set(object, key, value);
}

export class Objects {
  /** Those of the start, in the order of their numbers, each with what it held then. */
  private readonly first = new Map<object, unknown[] | undefined>();

  /** What `isFixed` is not looked into, though the fields that hold it may change. */
  constructor(root: object, private readonly isFixed: (object: object) => boolean) {
    // A map's iterator also meets what is added on the way.
    for (const object of this.first.set(root, undefined).keys()) {
      if (isTyped(object) || this.isOpaque(object)) continue;
      const content = contentOf(object);
      this.first.set(object, content);
      for (const item of content) {
        if (isObject(item) && !this.first.has(item)) this.first.set(item, undefined);
      }
    }
  }

  /** Equal for two sets of objects whose numbers mean the same. */
  get outline(): unknown {
    const ids = this.numbered();
    return [...this.first].map(([object, content]) => [
      object.constructor?.name,
      content?.map((item) => isObject(item) ? ids.get(item) : typeof item),
    ]);
  }

  /** Typed arrays are neither compared nor copied: all are listed, as they are. */
  changes(): Change[] {
    const ids = this.numbered(), changes: Change[] = [];
    const valueOf = (item: unknown): Value => {
      if (!isObject(item)) return item as Value;
      if (!ids.has(item)) ids.set(item, ids.size);
      return { id: ids.get(item)! };
    };
    for (const [object, id] of ids) {
      const isNew = !this.first.has(object);
      if (this.isOpaque(object)) {
        if (isNew) throw new TypeError(`a new ${object.constructor.name} cannot be saved`);
      } else if (isTyped(object)) changes.push({ id, numbers: object });
      else {
        const now = contentOf(object), then = this.first.get(object);
        if (then?.length === now.length && now.every((x, i) => Object.is(x, then[i]))) continue;
        changes.push({ id, values: now.map(valueOf), ...isNew && { like: this.kindOf(object) } });
      }
    }
    return changes;
  }

  /** The objects must be as they were at the start. */
  apply(changes: readonly Change[]): void {
    const objects = [...this.first.keys()];
    for (const change of changes) {
      const { id } = change;
      if ("numbers" in change) {
        if (id < this.first.size) (objects[id] as Float64Array).set(change.numbers);
        else objects[id] = change.numbers;
      } else if (typeof change.like === "number") {
        objects[id] = Object.create(Object.getPrototypeOf(objects[change.like]));
      } else if (change.like) objects[id] = Reflect.construct(PLAIN[change.like], []);
    }
    for (const change of changes.filter((one) => "values" in one)) {
      fill(objects[change.id], change.values.map((x) => isObject(x) ? objects[x.id] : x));
    }
  }

  private numbered(): Map<object, number> {
    return new Map([...this.first.keys()].map((object, id) => [object, id]));
  }

  private isOpaque(object: object): boolean {
    return typeof object === "function" || this.isFixed(object);
  }

  private kindOf(object: object): number | keyof typeof PLAIN {
    const prototype = Object.getPrototypeOf(object), name = object.constructor?.name;
    if (name in PLAIN) return name as keyof typeof PLAIN;
    const like = [...this.first.keys()].findIndex((one) =>
      Object.getPrototypeOf(one) === prototype
    );
    if (like < 0) throw new TypeError(`the run began with no ${name}, so none can be saved`);
    return like;
  }
}
