/** Subscripts: whole numbers, or affine functions of the counters of enclosing loops. */

export interface Counter {
  readonly id: number;
  /** The least and the greatest value that it takes. */
  readonly range: readonly [number, number];
}

export interface Affine {
  readonly offset: number;
  readonly terms: readonly (readonly [counter: Counter, stride: number])[];
}

export type Index = number | Affine;

export function toAffine(index: Index): Affine {
  return typeof index === "number" ? { offset: index, terms: [] } : index;
}

/** The subscript i * by + plus. */
export function stride(i: Index, by: number, plus: Index = 0): Affine {
  const [a, b] = [toAffine(i), toAffine(plus)];
  const scaled = a.terms.map(([counter, step]) => [counter, step * by] as const);
  return { offset: a.offset * by + b.offset, terms: [...scaled, ...b.terms] };
}

export function rangeOf(index: Index): [number, number] {
  const { offset, terms } = toAffine(index);
  const end = (pick: (a: number, b: number) => number): number =>
    terms.reduce((total, [{ range }, by]) => total + pick(range[0] * by, range[1] * by), offset);
  return [end(Math.min), end(Math.max)];
}

/** Row-major position. Bounds are checked here, when a kernel is built, and never as it runs. */
export function flatten(shape: readonly number[], subscripts: readonly Index[]): Affine {
  if (subscripts.length !== shape.length) {
    throw new RangeError(`${subscripts.length} subscripts for an array of shape [${shape}]`);
  }
  return subscripts.reduce<Affine>((position, subscript, axis) => {
    const [least, most] = rangeOf(subscript);
    if (!(least >= 0 && most < shape[axis])) {
      throw new RangeError(`subscript ${axis} of shape [${shape}] runs from ${least} to ${most}`);
    }
    return stride(position, shape[axis], subscript);
  }, toAffine(0));
}

/** In the infix notation that C and WGSL share. */
export function formatIndex({ offset, terms }: Affine): string {
  return [...terms.map(([{ id }, by]) => `i${id} * ${by}`), offset].join(" + ");
}
