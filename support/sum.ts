/** A compensated sum: its error does not grow with the number of terms. */
export class Sum {
  private total = 0;
  /** What rounding has dropped from the total. */
  private lost = 0;

  get value(): number {
    return this.total + this.lost;
  }

  add(term: number): void {
    const { total } = this, next = total + term, part = next - total;
    this.lost += (total - (next - part)) + (term - part);
    this.total = next;
  }

  /** As `add` would, for the first `count` terms of runs of `width` that begin at `first`, `pitch` apart. */
  addRuns(terms: Float64Array, count: number, first: number, width: number, pitch: number): void {
    let { total, lost } = this;
    for (let left = count, from = first; left > 0; left -= width, from += pitch) {
      for (let i = from, to = from + Math.min(width, left); i < to; i++) {
        const next = total + terms[i], part = next - total;
        lost += (total - (next - part)) + (terms[i] - part);
        total = next;
      }
    }
    this.total = total;
    this.lost = lost;
  }
}
