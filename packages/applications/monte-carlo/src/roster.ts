/** The indices that are in use. An index stays with its charge, and is handed out again once that is gone. */
export class Roster {
  count = 0;
  /** Every index so far: first those in use, and then the free ones, the latest first. */
  private readonly members: number[] = [];
  private readonly ranks: number[] = [];

  has(index: number): boolean {
    return this.ranks[index] < this.count;
  }

  /** From `count` on, these are the indices that `add` will give. */
  at(rank: number): number {
    return this.members[rank] ?? rank;
  }

  add(): number {
    const index = this.at(this.count);
    this.seat(index, this.count++);
    return index;
  }

  delete(index: number): void {
    this.seat(this.members[--this.count], this.ranks[index]);
    this.seat(index, this.count);
  }

  private seat(index: number, rank: number): void {
    this.members[rank] = index;
    this.ranks[index] = rank;
  }
}
