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
