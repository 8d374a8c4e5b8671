/** A number in a {@link Schedule}: an input, or a row that follows from earlier ones. */
export type Slot = number;

/** The slots of the constants 0 and 1. Terms with `ZERO` cost nothing. */
export const [ZERO, ONE]: readonly Slot[] = [0, 1];

/** A constant times one slot, or times two. */
export type Product = readonly [factor: number, a: Slot, b?: Slot];

/** What a row does. The first three are inputs: kept in place, an expansion's coefficient, and an entry of a table. */
export const Kind = { given: 0, load: 1, lookUp: 2, sum: 3, inverse: 4, inverseRoot: 5, log: 6, exp: 7 } as const;

/** The functions that a row can apply. */
export type FunctionName = "inverse" | "inverseRoot" | "log" | "exp";

/**
 * A straight-line calculation in which every row is a sum of products, or a function of one slot. A scheme writes its
 * formulas into one, and the backends run it on many points, or pairs of boxes, side by side.
 */
export class Schedule {
  /** Each row's kind, and the index of a loaded input. @internal */
  readonly kinds: number[] = [Kind.given, Kind.given];
  /** @internal */
  readonly indices: number[] = [0, 0];
  /** The terms of row r are `first[r]` up to `first[r + 1]`. A linear term has `ONE` as its `b`. @internal */
  readonly terms = { first: [0, 0, 0], factors: [] as number[], a: [] as Slot[], b: [] as Slot[] };

  /** New inputs that are set before each run, in the order in which they are made. */
  given(count: number): Slot[] {
    return Array.from({ length: count }, () => this.endRow(Kind.given));
  }

  /** An input that is read when it is first needed. @internal */
  read(kind: "load" | "lookUp", index: number): Slot {
    return this.endRow(Kind[kind], index);
  }

  /** The sum of the products. */
  sum(products: readonly Product[]): Slot {
    const { first, factors, a: as, b: bs } = this.terms;
    for (const product of products) {
      let [factor, a, b] = [product[0], product[1], product[2] ?? ONE];
      // A mere multiple of a slot is folded into the terms that use it.
      if (this.isMultiple(a)) [factor, a] = [factor * factors[first[a]], as[first[a]]];
      if (this.isMultiple(b)) [factor, b] = [factor * factors[first[b]], as[first[b]]];
      if (factor === 0 || a === ZERO || b === ZERO) continue;
      factors.push(factor);
      as.push(a === ONE ? b : a);
      bs.push(a === ONE ? ONE : b);
    }
    const start = first[first.length - 1];
    if (factors.length === start) return ZERO;
    if (factors.length > start + 1 || factors[start] !== 1 || bs[start] !== ONE) return this.endRow(Kind.sum);
    const only = as[start];
    factors.length = as.length = bs.length = start;
    return only;
  }

  /** factor · a · b */
  times(factor: number, a: Slot, b: Slot = ONE): Slot {
    return this.sum([[factor, a, b]]);
  }

  /** Σ aᵢ·bᵢ, over the shorter of the two. */
  dot(a: readonly Slot[], b: readonly Slot[]): Slot {
    return this.sum(a.slice(0, b.length).map((slot, index) => [1, slot, b[index]]));
  }

  /** 1/x, 1/√x, log x or eˣ. */
  apply(name: FunctionName, x: Slot): Slot {
    this.terms.factors.push(1);
    this.terms.a.push(x);
    this.terms.b.push(ONE);
    return this.endRow(Kind[name]);
  }

  /** x⁰ up to x^highest, each times `start`. */
  powers(x: Slot, highest: number, start: Slot = ONE): Slot[] {
    const powers = [start];
    for (let n = 1; n <= highest; n++) powers.push(this.times(1, powers[n - 1], x));
    return powers;
  }

  /**
   * The derivatives of Σ weightsᵢ·outputsᵢ by each of the inputs, with the weights held fixed, by a sweep backwards
   * through the rows. For outputs that are linear in the inputs, this applies the transposed map to the weights.
   */
  gradient(outputs: readonly Slot[], weights: readonly Slot[], inputs: readonly Slot[]): Slot[] {
    const { first, factors, a: as, b: bs } = this.terms;
    const end = this.kinds.length;
    const depends = new Uint8Array(end);
    for (const input of inputs) depends[input] = 1;
    for (let row = 0; row < end; row++) {
      for (let term = first[row]; term < first[row + 1]; term++) depends[row] |= depends[as[term]] | depends[bs[term]];
    }
    const shares = new Array<Product[] | undefined>(end);
    const hand = (to: Slot, factor: number, weight: Slot, other: Slot) => {
      if (!depends[to]) return;
      shares[to] ??= [];
      shares[to].push([factor, weight, other]);
    };
    for (const [index, output] of outputs.entries()) hand(output, 1, weights[index], ONE);
    for (let row = end - 1; row > ONE; row--) {
      if (!shares[row] || this.kinds[row] < Kind.sum) continue;
      const weight = this.sum(shares[row] ?? []);
      for (let term = first[row]; term < first[row + 1]; term++) {
        hand(as[term], factors[term], weight, this.kinds[row] === Kind.sum ? bs[term] : this.slopeOf(row));
        hand(bs[term], factors[term], weight, as[term]);
      }
    }
    return inputs.map((input) => this.sum(shares[input] ?? []));
  }

  /** The values of some slots for the given inputs, in plain JavaScript. */
  values(given: readonly number[], wanted: readonly Slot[]): number[] {
    const { first, factors, a, b } = this.terms;
    const values = new Float64Array(this.kinds.length);
    const inputs = [0, 1, ...given].values();
    for (const [row, kind] of this.kinds.entries()) {
      let x = kind === Kind.given ? (inputs.next().value ?? Number.NaN) : 0;
      for (let term = first[row]; term < first[row + 1]; term++) x += factors[term] * values[a[term]] * values[b[term]];
      values[row] = kind <= Kind.sum ? x : [1 / x, 1 / Math.sqrt(x), Math.log(x), Math.exp(x)][kind - Kind.inverse];
    }
    return wanted.map((slot) => values[slot]);
  }

  private slopeOf(row: Slot): Slot {
    const kind = this.kinds[row];
    if (kind === Kind.exp) return row;
    if (kind === Kind.log) return this.apply("inverse", this.terms.a[this.terms.first[row]]);
    const square = this.times(-1, row, row);
    return kind === Kind.inverse ? square : this.times(0.5, square, row);
  }

  private isMultiple(row: Slot): boolean {
    const { first, b } = this.terms;
    return this.kinds[row] === Kind.sum && first[row + 1] === first[row] + 1 && b[first[row]] === ONE;
  }

  private endRow(kind: number, index = 0): Slot {
    this.terms.first.push(this.terms.factors.length);
    this.indices.push(index);
    return this.kinds.push(kind) - 1;
  }
}
