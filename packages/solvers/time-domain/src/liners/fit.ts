// A passive impedance from a table. Given its poles, the model is linear in h, R, A, γ = αB + βC and δ = αB − βC, and each
// term is passive if none of these is negative. So they come from a non-negative fit, and only the poles are searched for.
import { FarfieldError } from "@farfield/core";
import { expect, schema } from "@farfield/fmm/internal";
import { type CheckedImpedance, type Impedance, inUnitsOf, type PolePair, pairAt, poleAt } from "./impedance.js";
import { type Bounds, descended, nonNegativeFit, productOf } from "./least-squares.js";

/** The options of {@link fitImpedance}. */
export interface ImpedanceFitOptions {
  /** Positive and rising, in cycles per unit of time. */
  readonly frequencies: ArrayLike<number>;
  /** Over ρc, for each frequency. */
  readonly resistances: ArrayLike<number>;
  /** Over ρc. That of a mass is positive, and that of a shallow cavity negative. */
  readonly reactances: ArrayLike<number>;
  /** The most real poles, up to 4; 1 by default. */
  readonly poles?: number | undefined;
  /** The most pairs of poles, up to 8; 3 by default. */
  readonly pairs?: number | undefined;
}

/** What {@link fitImpedance} finds. */
export interface ImpedanceFit {
  /** It is passive at all frequencies, whatever the table. */
  readonly impedance: Impedance;
  /** The relative L2 error at the table's frequencies. */
  readonly error: number;
}

const { fields, optional, points, whole } = schema;

const readOptions = fields({
  ...{ frequencies: points(1), resistances: points(1), reactances: points(1) },
  ...{ poles: optional(whole(0, 4), 1), pairs: optional(whole(0, 8), 3) },
});

/** The most rows, and the most that the last frequency may be of the first. */
const [MOST_ROWS, WIDEST_BAND] = [1000, 1e9];

/** The places that are tried for a term, and the error at which no more terms are needed. */
const [CANDIDATES, EXACT] = [12, 1e-7];

function readTable(options: unknown): schema.Read<typeof readOptions> {
  const table = readOptions("", options);
  const { frequencies, poles, pairs } = table;
  for (const name of ["resistances", "reactances"] as const) {
    if (table[name].length === frequencies.length) continue;
    const problem = `${name} has length ${table[name].length}`;
    throw new FarfieldError(
      "LENGTH_MISMATCH",
      `${problem}; give one for each of the ${frequencies.length} frequencies.`,
    );
  }
  const [count, fewest] = [frequencies.length, 1 + poles + 2 * pairs];
  expect(count >= fewest, "The number of frequencies", count, `give at least ${fewest}, or fewer poles and pairs`);
  expect(count <= MOST_ROWS, "The number of frequencies", count, `give at most ${MOST_ROWS}`, "LIMIT_EXCEEDED");
  const wrong = frequencies.findIndex((own, row) => !(own > (frequencies[row - 1] ?? 0)));
  expect(wrong < 0, `frequencies[${wrong}]`, frequencies[wrong], "give positive ones that rise");
  const lowest = frequencies[count - 1] / WIDEST_BAND;
  expect(frequencies[0] >= lowest, "frequencies[0]", frequencies[0], `give at least ${lowest}`, "LIMIT_EXCEEDED");
  return table;
}

/** log λ of a pole, or log α and log β of a pair. The highest ω of the table is 1. */
type Term = readonly number[];

const pairOf = ([decay, angularFrequency]: readonly number[], gamma: number, delta: number): PolePair => ({
  decay,
  angularFrequency,
  cosine: (gamma + delta) / (2 * decay),
  sine: (gamma - delta) / (2 * angularFrequency),
});

class Search {
  readonly #omegas: number[];
  /** The real and the imaginary part at each frequency. */
  readonly #target: Float64Array;
  /** Those of a pole's term, and of a pair's. */
  readonly #bounds: Bounds[][];

  constructor(omegas: number[], target: Float64Array) {
    [this.#omegas, this.#target] = [omegas, target];
    // A sharper resonance than the rows are apart could hide between them.
    const gap = Math.min(...omegas.map((own, row) => own - (omegas[row - 1] ?? 0)));
    const rangeFrom = (least: number): Bounds => [Math.log(least), Math.log(10)];
    this.#bounds = [[rangeFrom(omegas[0] / 1000)], [rangeFrom(gap / 4), rangeFrom(omegas[0] / 10)]];
  }

  /** The weights are R, h, and then A or γ and δ of each term. */
  fitOf(terms: readonly Term[]): { weights: number[]; errors: Float64Array } {
    const columnOf = (valueAt: (omega: number) => { re: number; im: number }) => {
      const column = new Float64Array(this.#target.length);
      for (const [row, omega] of this.#omegas.entries())
        ({ re: column[2 * row], im: column[2 * row + 1] } = valueAt(omega));
      return column;
    };
    const columns = terms.flatMap((term) => {
      const rates = term.map(Math.exp);
      if (term.length === 1) return columnOf((omega) => poleAt({ decay: rates[0], weight: 1 }, omega));
      return [pairOf(rates, 1, 0), pairOf(rates, 0, 1)].map((pair) => columnOf((omega) => pairAt(pair, omega)));
    });
    const plain = [columnOf(() => ({ re: 1, im: 0 })), columnOf((omega) => ({ re: 0, im: -omega }))];
    return nonNegativeFit([...plain, ...columns], this.#target);
  }

  squareOf(terms: readonly Term[]): number {
    const { errors } = this.fitOf(terms);
    return productOf(errors, errors);
  }

  /** Some terms and one more with so many unknowns. It starts where it helps most, and then all of them move. */
  extended(terms: readonly Term[], width: number): Term[] {
    const omegas = this.#omegas;
    const rows = Array.from({ length: CANDIDATES }, (_, at) => Math.floor(((at + 0.5) * omegas.length) / CANDIDATES));
    const places = [omegas[0] / 10, omegas[0] / 2, ...new Set(rows.map((row) => omegas[row])), 1.2, 2];
    const candidates = places
      .flatMap((place) => (width === 1 ? [[place]] : [0.03, 0.2].map((damping) => [damping * place, place])))
      .map((rates) => [...terms, rates.map((rate, k) => Math.max(this.#bounds[width - 1][k][0], Math.log(rate)))]);
    const squares = candidates.map((own) => this.squareOf(own));
    const start = candidates[squares.indexOf(Math.min(...squares))];
    const termsOf = (unknowns: readonly number[], rest = [...unknowns]) =>
      start.map(({ length }) => rest.splice(0, length));
    const bounds = start.flatMap(({ length }) => this.#bounds[length - 1]);
    return termsOf(descended((unknowns) => this.fitOf(termsOf(unknowns)).errors, start.flat(), bounds).unknowns);
  }
}

/** Terms without weight are left out. */
function impedanceOf(terms: readonly Term[], [resistance, mass, ...weights]: number[]): CheckedImpedance {
  const found = terms
    .map((term) => ({ rates: term.map(Math.exp), own: weights.splice(0, term.length) }))
    .filter(({ own }) => own.some((weight) => weight > 0))
    .sort((a, b) => a.rates[a.rates.length - 1] - b.rates[b.rates.length - 1]);
  return {
    resistance,
    mass,
    poles: found.filter(({ own }) => own.length === 1).map(({ rates, own }) => ({ decay: rates[0], weight: own[0] })),
    pairs: found.filter(({ own }) => own.length === 2).map(({ rates, own }) => pairOf(rates, own[0], own[1])),
  };
}

/** The passive model that is nearest to a table of impedances, as far as a search without randomness finds. */
export function fitImpedance(options: ImpedanceFitOptions): ImpedanceFit {
  const { frequencies, resistances, reactances, poles, pairs } = readTable(options);
  const values = Float64Array.from([...resistances].flatMap((own, row) => [own, -reactances[row]]));
  const [size, highest] = [Math.hypot(...values), frequencies[frequencies.length - 1]];
  expect(size > 0 && size < Infinity, "The size of resistances and reactances", size, "give a positive, finite one");
  const search = new Search(
    [...frequencies].map((own) => own / highest),
    values.map((own) => own / size),
  );
  let terms: Term[] = [];
  const isExact = () => search.squareOf(terms) < EXACT ** 2;
  for (let added = 0; added < poles + pairs && !isExact(); added++)
    terms = search.extended(terms, added < poles ? 1 : 2);
  // An early term was placed without the later ones, so each gets a second start.
  for (let turn = 0; turn < terms.length && !isExact(); turn++) {
    const [first, ...others] = terms;
    const trial = search.extended(others, first.length);
    terms = search.squareOf(trial) < search.squareOf(terms) ? trial : [...others, first];
  }
  const { weights, errors } = search.fitOf(terms);
  const found = impedanceOf(
    terms,
    weights.map((weight) => weight * size),
  );
  return { impedance: inUnitsOf(2 * Math.PI * highest, found), error: Math.sqrt(productOf(errors, errors)) };
}
