import type { Expression } from "../expression/expression.js";
import { splitInvariant } from "../expression/inspect.js";
import { type Bindings, Lowering } from "../expression/lowering.js";
import type { Code } from "../program/code.js";
import { MAX_LANES } from "../program/machine.js";
import { type Int, int, type Real, type Reals, type Vector, vector } from "../program/values.js";
import type { PairArguments, PairFormula } from "./formula.js";
import { type Rows, type Scratch, scratchOf } from "./scratch.js";
import { parametersOf, reversed } from "./terms.js";

/** What all parts of one pair loop know. */
export class Loop {
  readonly code: Code;
  readonly formula: PairFormula;
  readonly given: PairArguments;
  readonly scratch: Scratch;
  /** Each result is a scale, which is the same for all pairs and stays out of the loop, times a term. */
  readonly scales: readonly Vector[];
  readonly terms: readonly Expression[];
  /** The terms of the opposite direction, in a mutual loop. */
  readonly backTerms: readonly Expression[];
  readonly densities: Int;
  /** The targets in one vector of the quick pass. */
  readonly width: number;

  constructor(code: Code, formula: PairFormula, given: PairArguments) {
    this.code = code;
    this.formula = formula;
    this.given = given;
    this.scratch = scratchOf(code, formula, given);
    const parts = formula.results.map(splitInvariant);
    const none = { offsets: [], positions: [], strengths: [], squaredDistance: vector(0), inRange: false };
    const fixed = new Lowering(code, { ...none, parameters: this.parameters(), accuracy: 2 ** -53 }, []);
    this.scales = parts.map(([scale], result) => {
      const place = this.scratch.scales.at(result * MAX_LANES);
      code.store(place, fixed.value(scale));
      return place.vector(0);
    });
    this.terms = parts.map(([, term]) => term);
    this.backTerms =
      formula.sharing === "mutual" ? this.terms.map((term) => reversed(term, formula.strengthCount)) : [];
    this.densities = formula.sharing === "many" ? given.densities : int(1);
    this.width = code.machine.lanes * (formula.single ? 2 : 1);
  }

  /** Loads the parameters that the formula uses, by their index. */
  parameters(): Bindings["parameters"] {
    const parameters: Vector[] = [];
    for (const index of parametersOf(this.formula.results))
      parameters[index] = this.code.let(vector(this.given.parameters.get(index)));
    return parameters;
  }

  /** Writes `body` in the precision of the quick pass. */
  quickly(body: () => void): void {
    if (this.formula.single) this.code.inSingle(body);
    else body();
  }

  /** Writes `body` for a density: the only one, or in a loop over all. */
  eachDensity(body: (density: Int) => void): void {
    if (this.formula.sharing === "many") this.code.for(0, this.densities, 1, body);
    else body(int(0));
  }
}

/** Some sources, and the centre of their entry. Rows start at the first of them. */
export interface Run {
  readonly first: Int;
  readonly count: Int;
  readonly coordinates: Rows;
  readonly strengths: Rows;
  readonly centre: readonly Real[];
}

/** One vector of targets in front of the first `count` sources of a run. */
export interface Meeting {
  readonly run: Run;
  readonly count: Int;
  /** Its place in the block, and among all targets. */
  readonly place: Int;
  readonly target: Int;
}

/** The sum of the squares. */
export const squareOf = (code: Code, [first, ...others]: readonly Vector[]): Vector =>
  code.let(others.reduce((sum, offset) => sum.plusProduct(offset, offset), first.times(first)));

/** Adds a·b to a vector in memory. */
export const addProductAt = (code: Code, place: Reals, a: Vector, b: Vector): void =>
  code.store(place, place.vector(0).plusProduct(a, b));
