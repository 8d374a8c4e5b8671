// U = ∫dV/r over a box along the axes, with its derivatives by the station, from the box's edges and faces. With
// X, Y, Z from the station to the box's bounds, and Δ for the upper bound's value less the lower one's:
//
//   along an edge   Ly = ∫dy/r = Δ log(Y + r)
//   over a face     Ωz = ∫∫Z/r³ = ΔΔ atan(XY/(Zr))         Sz = ∫∫1/r = Δ(X·Ly) + Δ(Y·Lx) − Z·Ωz
//
//   U = ½ Σ Δ(Z·Sz)      ∂U/∂z = −ΔSz      ∂²U/∂z² = −ΔΩz      ∂²U/∂x∂z = ΔΔLy
//
// and likewise for the other axes. These are the classical terms of the eight corners, taken in pairs.
// No X, Y or Z may be zero.
import { type Code, type Int, type Vector, vector } from "@farfield/codegen";
import { emitAtan2, emitLog } from "@farfield/numerics";
import { axesOf, gravityOutputs } from "../outputs.js";

const FULL = 2 ** -53;
const ENDS = [0, 1];

/** For each axis, the way from the station to the lower and to the upper bound. A flat box has only one z. */
export type Bounds = readonly (readonly Vector[])[];

/** The end that a corner, an edge or a face has on each axis; 0 on those that it spans. */
type Place = readonly number[];

/** Whether any of the outputs is wanted whose axes pass a test. */
export type Wanted = (test: (axes: readonly number[]) => boolean) => Int;

const moved = (place: Place, axis: number, end: number) => place.map((own, index) => (index === axis ? end : own));
const others = (axis: number) => [0, 1, 2].filter((other) => other !== axis);
const delta = (at: (end: number) => Vector) => at(1).minus(at(0));
const ORIGIN = [0, 0, 0];

/** The integrals along a box's edges and over its faces. */
class Parts {
  private readonly code: Code;
  private readonly bounds: Bounds;
  private readonly squares: Bounds;
  private readonly known = new Map<string, Vector>();

  constructor(code: Code, bounds: Bounds) {
    [this.code, this.bounds] = [code, bounds];
    this.squares = bounds.map((ends) => ends.map((x) => code.let(x.times(x))));
    for (const corner of this.placesAlong([]))
      code.set(this.at("r", corner), this.squareAcross(2, corner).plus(this.squares[2][corner[2]]).sqrt());
  }

  /** Computes the edges along an axis, unless nothing needs them. */
  edges(axis: number, isNeeded: Int): void {
    const { code } = this;
    const [low, high] = this.bounds[axis];
    code.if(isNeeded, () => {
      for (const edge of this.placesAlong([axis])) {
        // Where Y < 0, Y + r cancels, and is (X² + Z²)/(|Y| + r).
        const [from, to] = [low, high].map((x, end) => code.let(x.abs().plus(this.at("r", moved(edge, axis, end)))));
        const above = high.below(0).choose(from, low.below(0).choose(from.times(to), to));
        const below = high.below(0).choose(to, low.below(0).choose(this.squareAcross(axis, edge), from));
        code.set(this.edge(axis, edge), emitLog(code, code.let(above.over(below)), FULL));
      }
    });
  }

  /** The same for the solid angles of the faces across an axis. Two arctangents make one angle. */
  angles(axis: number, isNeeded: Int): void {
    const { code, bounds, squares } = this;
    const [u, v] = others(axis);
    code.if(isNeeded, () => {
      for (const [side, z] of bounds[axis].entries()) {
        const face = moved(ORIGIN, axis, side);
        const angle = delta((end) => {
          const [r0, r1] = ENDS.map((corner) => this.at("r", moved(moved(face, u, end), v, corner)));
          const [y0, y1] = bounds[v];
          const sine = bounds[u][end].times(z).times(y1.times(r0).minusProduct(y0, r1));
          const cosine = squares[axis][side].times(r0.times(r1)).plusProduct(squares[u][end], y0.times(y1));
          return emitAtan2(code, code.let(sine), code.let(cosine), FULL);
        });
        code.set(this.angle(axis, side), angle);
      }
    });
  }

  angle(axis: number, side: number): Vector {
    return this.at(`angle ${axis}`, [side]);
  }

  /** Δ of the edges of a face that lie across `by`. */
  rim(axis: number, side: number, by: number, weighted = false): Vector {
    return delta((end) => {
      const edge = this.edge(3 - axis - by, moved(moved(ORIGIN, axis, side), by, end));
      return weighted ? edge.times(this.bounds[by][end]) : edge;
    });
  }

  /** ∫∫1/r over a face. */
  face(axis: number, side: number): Vector {
    const [a, b] = others(axis).map((by) => this.rim(axis, side, by, true));
    return a.plus(b).minusProduct(this.bounds[axis][side], this.angle(axis, side));
  }

  private edge(axis: number, place: Place): Vector {
    return this.at(`edge ${axis}`, place);
  }

  private at(name: string, place: Place): Vector {
    const key = `${name} ${place}`;
    const variable = this.known.get(key) ?? (this.code.declare("vector") as Vector);
    this.known.set(key, variable);
    return variable;
  }

  private squareAcross(axis: number, place: Place): Vector {
    const [a, b] = others(axis).map((other) => this.squares[other][place[other]]);
    return a.plus(b);
  }

  private placesAlong(axes: readonly number[]): Place[] {
    return this.bounds.reduce<Place[]>(
      (places, ends, axis) =>
        places.flatMap((place) => (axes.includes(axis) ? [0] : [...ends.keys()]).map((end) => [...place, end])),
      [[]],
    );
  }
}

function setWanted(code: Code, wanted: Wanted, values: readonly Vector[], of: (axes: number[]) => Vector | undefined) {
  for (const [index, name] of gravityOutputs.entries()) {
    const [own, value] = [axesOf(name), of(axesOf(name))];
    if (value)
      code.if(
        wanted((axes) => `${axes}` === `${own}`),
        () => code.set(values[index], value),
      );
  }
}

/** Sets those `values` that are wanted, in the order of `gravityOutputs`. */
export function emitPrism(code: Code, bounds: Bounds, wanted: Wanted, values: readonly Vector[]): void {
  const parts = new Parts(code, bounds);
  for (const axis of [0, 1, 2]) {
    parts.edges(
      axis,
      wanted((axes) => !axes.includes(axis) && new Set(axes).size === axes.length),
    );
    parts.angles(
      axis,
      wanted((axes) => axes.every((own) => own === axis)),
    );
  }
  setWanted(code, wanted, values, ([a, b]) => {
    if (a === undefined)
      return [0, 1, 2]
        .reduce((sum, axis) => sum.plus(delta((side) => parts.face(axis, side).times(bounds[axis][side]))), vector(0))
        .times(0.5);
    if (b === undefined) return delta((side) => parts.face(a, 1 - side));
    return delta((side) => (a === b ? parts.angle(a, 1 - side) : parts.rim(a, side, b)));
  });
}

/** The same for a level rectangle, as far as the first derivatives. */
export function emitRectangle(code: Code, bounds: Bounds, wanted: Wanted, values: readonly Vector[]): void {
  const parts = new Parts(code, bounds);
  for (const axis of [0, 1])
    parts.edges(
      axis,
      wanted((axes) => axes.every((own) => own === 1 - axis)),
    );
  parts.angles(
    2,
    wanted((axes) => axes.every((own) => own === 2)),
  );
  setWanted(code, wanted, values, ([a, b]) => {
    if (b !== undefined) return undefined;
    if (a === undefined) return parts.face(2, 0);
    return a === 2 ? parts.angle(2, 0) : parts.rim(2, 0, a).times(-1);
  });
}
