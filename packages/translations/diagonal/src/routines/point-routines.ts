// Sums between points and plane waves. With cₐ = cos k sₐyₐ and σₐ = sin k sₐyₐ along each axis,
//
//     exp(±ik s·y) = Π (cₐ ± i σₐ)
//
// so one sine and cosine for each axis serve the mirror images of s in all octants. Lanes hold directions.
import {
  type Code,
  defineRoutine,
  type Int,
  MAX_LANES,
  type ParametersOf,
  type Reals,
  real,
  vector,
} from "@farfield/codegen";
import { emitExp, emitSinCos } from "@farfield/numerics";
import { home } from "../home.js";
import {
  add,
  addProduct,
  blockAt,
  type Factor,
  held,
  inOctant,
  load,
  octantsOf,
  store,
  times,
  turned,
  variantsOf,
  walsh,
  zero,
} from "./lanes.js";

/** The points that share one pass over the directions. */
export const CHUNK = 32;

/** A task's row: its first point, their count, their first value, its centre, its expansion, and a range of directions. */
export const ROW_LENGTH = 7;

/** A slot: where its copy starts in an expansion, where its monomial does, and a range of terms. */
export const SLOT_LENGTH = 4;

const TABLE = CHUNK * 16 * MAX_LANES;

/** The doubles of scratch that one thread needs. */
export const pointScratch = (slots: number): number => TABLE + 3 * CHUNK + slots * CHUNK * 2 * MAX_LANES;

const signature = {
  rows: "ints",
  coordinates: "reals",
  pointStride: "int",
  centres: "reals",
  values: "reals",
  directions: "reals",
  stride: "int",
  wavenumber: "real",
  damping: "real",
  slots: "ints",
  slotCount: "int",
  termPlaces: "ints",
  termFactors: "reals",
  monomials: "reals",
  expansions: "reals",
  scratch: "reals",
  scratchStride: "int",
} as const;

const bitsIn = (parity: number) => (parity & 1) + ((parity >> 1) & 1) + (parity >> 2);

/** What both routines do with a chunk of points. */
class Chunk {
  readonly row;
  readonly expansion: Reals;
  /** Numbers for each slot and each point. */
  readonly sums: Reals;
  private readonly code: Code;
  private readonly given: ParametersOf<typeof signature>;
  private readonly dimension: number;
  private readonly isDamped: boolean;
  private readonly table: Reals;
  private readonly offsets: Reals;

  constructor(code: Code, given: ParametersOf<typeof signature>, dimension: number, isDamped: boolean) {
    this.code = code;
    this.given = given;
    this.dimension = dimension;
    this.isDamped = isDamped;
    this.row = code.let(given.rows.at(code.task.times(ROW_LENGTH)));
    this.expansion = code.let(given.expansions.at(this.row.get(4)));
    this.table = code.let(given.scratch.at(code.thread.times(given.scratchStride)));
    this.offsets = code.let(this.table.at(TABLE));
    this.sums = code.let(this.offsets.at(3 * CHUNK));
  }

  /** Runs `body` on each chunk of the row, with its count of points and their values. */
  each(body: (count: Int, values: Reals) => void): void {
    const { code, given, row } = this;
    code.for(0, row.get(1), CHUNK, (start) => {
      const count = code.let(row.get(1).minus(start).min(CHUNK));
      for (let axis = 0; axis < this.dimension; axis++) {
        const coordinates = code.let(given.coordinates.at(given.pointStride.times(axis).plus(row.get(0)).plus(start)));
        const centre = code.let(given.centres.get(row.get(3).plus(axis)));
        code.for(0, count, 1, (point) =>
          code.store(this.offsets.at(point.plus(axis * CHUNK)), coordinates.get(point).minus(centre)),
        );
      }
      body(count, code.let(given.values.at(row.get(2).plus(start))));
    });
  }

  /** Runs `body` on each slot, with its number and its row. */
  eachSlot(body: (index: Int, slot: typeof this.row) => void): void {
    const { code, given } = this;
    code.for(0, given.slotCount, 1, (index) => body(index, code.let(given.slots.at(index.times(SLOT_LENGTH)))));
  }

  /** Runs `body` on each vector of directions and each slot, with the products of sines and cosines at hand. */
  eachWave(count: Int, body: (index: Int, block: Reals, monomial: Reals) => void): void {
    const { code, given, row, dimension } = this;
    code.for(row.get(5), row.get(6), code.machine.lanes, (first) => {
      const along = Array.from({ length: dimension }, (_, axis) =>
        code.let(given.directions.vector(given.stride.times(axis).plus(first))),
      );
      code.for(0, count, 1, (point) => {
        let products: (Factor | undefined)[] = [undefined];
        for (const [axis, s] of along.entries()) {
          const before = products;
          const pair = this.cosineAndSine(code.let(s.times(this.offsets.get(point.plus(axis * CHUNK)))));
          products = pair.flatMap((factor) => before.map((other) => (other ? this.product(other, factor) : factor)));
        }
        const place = code.let(this.placeOf(point));
        for (const [parity, product] of products.entries())
          for (const [part, value] of [product?.re, product?.im].entries())
            if (value) code.store(place.at(this.indexOf(parity, part)), value);
      });
      const block = blockAt(code, first, dimension);
      this.eachSlot((index, slot) =>
        body(
          index,
          code.let(this.expansion.at(slot.get(0).plus(block))),
          code.let(given.monomials.at(slot.get(1).plus(block))),
        ),
      );
    });
  }

  /** For each parity, the product that has a sine for each of its bits, and cosines for the rest. */
  productsAt(point: Int): Factor[] {
    const place = this.code.let(this.placeOf(point));
    return octantsOf(this.dimension).map((parity) => ({
      re: place.vector(this.indexOf(parity, 0)),
      im: this.isDamped ? place.vector(this.indexOf(parity, 1)) : undefined,
    }));
  }

  private placeOf(point: Int): Reals {
    return this.table.at(point.times(this.indexOf(2 ** this.dimension, 0)));
  }

  private indexOf(parity: number, part: number): number {
    return (parity * (this.isDamped ? 2 : 1) + part) * this.code.machine.lanes;
  }

  private product({ re, im }: Factor, other: Factor): Factor {
    return im ? times(this.code, { re, im }, other) : { re: this.code.let(re.times(other.re)) };
  }

  private cosineAndSine(length: Factor["re"]): Factor[] {
    const { code, given } = this;
    const [sine, cosine] = emitSinCos(code, code.let(length.times(given.wavenumber)), 2 ** -53);
    if (!this.isDamped) return [{ re: cosine }, { re: sine }];
    const growth = code.let(emitExp(code, code.let(length.times(given.damping)), 2 ** -53));
    const [rising, falling] = [code.let(growth.times(0.5)), code.let(vector(0.5).over(growth))];
    const cosh = code.let(rising.plus(falling));
    return [
      held(code, { re: cosine.times(cosh), im: sine.times(falling.minus(rising)) }),
      held(code, { re: sine.times(cosh), im: cosine.times(rising.minus(falling)) }),
    ];
  }
}

/** Adds monomial(s) · Σ q exp(−ik s·y) to an expansion for each slot, where q is the sum of its terms at the point y. */
const radiateRoutine = (dimension: number, isDamped: boolean) =>
  defineRoutine({ name: "radiate", home, signature }, (code, given) => {
    const chunk = new Chunk(code, given, dimension, isDamped);
    const strengthsOf = (slot: Int) => code.let(chunk.sums.at(slot.times(2 * CHUNK)));
    chunk.each((count, values) => {
      chunk.eachSlot((index, slot) => {
        const strengths = strengthsOf(index);
        code.for(0, count, 1, (point) => {
          const parts = [code.let(real(0)), code.let(real(0))];
          code.for(slot.get(2), slot.get(3), 1, (term) => {
            const value = code.let(values.get(given.termPlaces.get(term).plus(point)));
            for (const [part, sum] of parts.entries())
              code.set(sum, sum.plus(value.times(given.termFactors.get(term.times(2).plus(part)))));
          });
          for (const [part, sum] of parts.entries()) code.store(strengths.at(point.plus(part * CHUNK)), sum);
        });
      });
      chunk.eachWave(count, (index, block, monomial) => {
        const [strengths, sums] = [strengthsOf(index), octantsOf(dimension).map(() => zero(code))];
        code.for(0, count, 1, (point) => {
          const strength = held(code, {
            re: vector(strengths.get(point)),
            im: vector(strengths.get(point.plus(CHUNK))),
          });
          for (const [parity, product] of chunk.productsAt(point).entries())
            addProduct(code, sums[parity], strength, product);
        });
        const waves = walsh(
          code,
          sums.map((sum, parity) => held(code, turned(sum, 3 * bitsIn(parity)))),
        );
        for (const [octant, wave] of waves.entries())
          add(code, inOctant(block, octant), times(code, wave, { re: inOctant(monomial, octant).vector(0) }));
      });
    });
  });

/** Sums monomial(s) · expansion(s) · exp(ik s·x) over s for each slot. Each term adds the real part of a multiple to a value. */
const receiveRoutine = (dimension: number, isDamped: boolean) =>
  defineRoutine({ name: "receive", home, signature }, (code, given) => {
    const chunk = new Chunk(code, given, dimension, isDamped);
    const { lanes } = code.machine;
    const sumAt = (slot: Int, point: Int) =>
      code.let(
        chunk.sums.at(
          slot
            .times(CHUNK)
            .plus(point)
            .times(2 * lanes),
        ),
      );
    chunk.each((count, values) => {
      chunk.eachSlot((index) => code.for(0, count, 1, (point) => store(code, sumAt(index, point), zero(code), lanes)));
      chunk.eachWave(count, (index, block, monomial) => {
        const waves = octantsOf(dimension).map((octant) =>
          times(code, load(inOctant(block, octant)), { re: inOctant(monomial, octant).vector(0) }),
        );
        const factors = walsh(code, waves).map((sum, parity) => held(code, turned(sum, bitsIn(parity))));
        code.for(0, count, 1, (point) => {
          const place = sumAt(index, point);
          const sum = held(code, load(place, lanes));
          for (const [parity, product] of chunk.productsAt(point).entries())
            addProduct(code, sum, factors[parity], product);
          store(code, place, sum, lanes);
        });
      });
      chunk.eachSlot((index, slot) =>
        code.for(0, count, 1, (point) => {
          const sum = load(sumAt(index, point), lanes);
          const [re, im] = [code.let(sum.re.sum()), code.let(sum.im.sum())];
          code.for(slot.get(2), slot.get(3), 1, (term) => {
            const [place, factor] = [
              code.let(values.at(given.termPlaces.get(term).plus(point))),
              given.termFactors.at(term.times(2)),
            ];
            code.store(
              place,
              place
                .get(0)
                .plus(re.times(factor.get(0)))
                .minus(im.times(factor.get(1))),
            );
          });
        }),
      );
    });
  });

/** By the dimension less 2, and then by whether the waves are damped. */
export const pointRoutines = { inputs: variantsOf(radiateRoutine), outputs: variantsOf(receiveRoutine) };
