/** A sum of non-negative terms that carries its own rounding error, so that the error does not grow with their number. */
export class Tally {
  private sum = 0;
  private lost = 0;

  add(term: number): void {
    const sum = this.sum + term;
    const kept = sum - this.sum;
    this.lost += this.sum - (sum - kept) + (term - kept);
    this.sum = sum;
  }

  get total(): number {
    return this.sum + this.lost;
  }
}
