/** Searches by halving. */

/** The i with sorted[i] <= value < sorted[i + 1]; beyond the ends, the first or last interval. */
export function intervalOf(sorted: Float64Array, value: number): number {
  let low = 0, high = sorted.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** The two neighbouring doubles in [low, high] between which `holds` turns from true to false. */
export function bisect(
  low: number,
  high: number,
  holds: (x: number) => boolean,
): [low: number, high: number] {
  for (let middle; (middle = (low + high) / 2) > low && middle < high;) {
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}
