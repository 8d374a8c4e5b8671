/** Hands out ranges of a stretch of memory: always the first that fits. */
export class Ranges {
  /** The free ranges in order. The last one reaches to the capacity, and is never empty. */
  readonly gaps: { start: number; end: number }[];
  /** The bytes from here on are zero. */
  highWater = 0;

  constructor(capacity: number) {
    this.gaps = [{ start: 0, end: capacity }];
  }

  /** Where the next range of this size would start, if there is room. */
  find(bytes: number): number | undefined {
    return this.gaps.find(({ start, end }) => end - start > bytes)?.start;
  }

  /** Takes what `find` found. Returns how many of its first bytes have been used before, and have to be cleared. */
  take(start: number, bytes: number): number {
    for (const gap of this.gaps) if (gap.start === start) gap.start += bytes;
    const used = Math.max(0, Math.min(bytes, this.highWater - start));
    this.highWater = Math.max(this.highWater, start + bytes);
    return used;
  }

  free(start: number, end: number): void {
    const { gaps } = this;
    const next = gaps.findIndex((gap) => gap.start >= end);
    const [joinsBefore, joinsAfter] = [gaps[next - 1]?.end === start, gaps[next].start === end];
    const merged = { start: joinsBefore ? gaps[next - 1].start : start, end: joinsAfter ? gaps[next].end : end };
    gaps.splice(next - Number(joinsBefore), Number(joinsBefore) + Number(joinsAfter), merged);
  }
}
