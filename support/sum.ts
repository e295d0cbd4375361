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
}
