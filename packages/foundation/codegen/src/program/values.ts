/** The types of the routine language. `ints`, `reals` and `singles` point to 32-bit integers, doubles and floats. */
export type Type = "int" | "real" | "vector" | "mask" | "ints" | "reals" | "singles";

/** Operations that turn their operands into a value, and that each emitter spells in its own way. */
export type Operation =
  | `int.${"add" | "sub" | "mul" | "div" | "rem" | "less" | "equal" | "and" | "or" | "shiftRight" | "select"}`
  | `real.${"add" | "sub" | "mul" | "div"}`
  | `vector.${"add" | "sub" | "mul" | "div" | "sqrt" | "min" | "addProduct" | "subProduct" | "estimate"}`
  | `vector.${"splat" | "sum" | "less" | "allLess" | "equal" | "select"}`
  | `bits.${"add" | "and" | "or" | "xor" | "shiftLeft" | "shiftRight"}`
  | `mask.${"and" | "not" | "any"}`;

/** How a value comes about. A value is computed wherever it is used; `Code.let` computes it once. */
export type Origin =
  | { readonly kind: "variable"; readonly index: number }
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "bits"; readonly value: bigint }
  | { readonly kind: "load"; readonly pointer: Value }
  | { readonly kind: "cast"; readonly pointer: Value }
  | { readonly kind: "offset"; readonly pointer: Value; readonly index: Value }
  | { readonly kind: "builtin"; readonly name: "exp" | "round"; readonly operand: Value }
  | { readonly kind: "operation"; readonly operation: Operation; readonly operands: readonly Value[] };

/** A value in a routine that is being generated. */
export abstract class Value {
  abstract readonly type: Type;
  readonly origin: Origin;

  constructor(origin: Origin) {
    this.origin = origin;
  }
}

const apply = (operation: Operation, ...operands: Value[]): Origin => ({ kind: "operation", operation, operands });

/** An integer, or a number that stands for one. */
export type IntLike = Int | number;
/** A double, or a number that stands for one. */
export type RealLike = Real | number;
/** A vector, or a double that fills every lane. */
export type VectorLike = Vector | RealLike;

/** The integer constant for a number. */
export const int = (value: IntLike): Int => (typeof value === "number" ? new Int({ kind: "constant", value }) : value);

/** The double constant for a number. */
export const real = (value: RealLike): Real =>
  typeof value === "number" ? new Real({ kind: "constant", value }) : value;

/** The vector with one value in every lane. */
export const vector = (value: VectorLike): Vector =>
  value instanceof Vector ? value : new Vector(apply("vector.splat", real(value)));

/** An index or a count. Comparisons give 0 or 1. */
export class Int extends Value {
  readonly type = "int";

  plus(other: IntLike): Int {
    return this.with("int.add", other);
  }
  minus(other: IntLike): Int {
    return this.with("int.sub", other);
  }
  times(other: IntLike): Int {
    return this.with("int.mul", other);
  }
  over(other: IntLike): Int {
    return this.with("int.div", other);
  }
  modulo(other: IntLike): Int {
    return this.with("int.rem", other);
  }
  below(other: IntLike): Int {
    return this.with("int.less", other);
  }
  equals(other: IntLike): Int {
    return this.with("int.equal", other);
  }
  and(other: IntLike): Int {
    return this.with("int.and", other);
  }
  or(other: IntLike): Int {
    return this.with("int.or", other);
  }
  /** For a number that is not negative. */
  shiftRight(places: IntLike): Int {
    return this.with("int.shiftRight", places);
  }
  /** `whenTrue` unless this is zero. */
  choose(whenTrue: IntLike, whenFalse: IntLike): Int {
    return new Int(apply("int.select", int(whenTrue), int(whenFalse), this));
  }
  min(other: IntLike): Int {
    return this.below(other).choose(this, other);
  }

  private with(operation: Operation, other: IntLike): Int {
    return new Int(apply(operation, this, int(other)));
  }
}

/** One double. */
export class Real extends Value {
  readonly type = "real";

  plus(other: RealLike): Real {
    return new Real(apply("real.add", this, real(other)));
  }
  minus(other: RealLike): Real {
    return new Real(apply("real.sub", this, real(other)));
  }
  times(other: RealLike): Real {
    return new Real(apply("real.mul", this, real(other)));
  }
  over(other: RealLike): Real {
    return new Real(apply("real.div", this, real(other)));
  }
}

/** `Machine.lanes` numbers, worked on side by side: doubles, or floats within `Code.inSingle`. */
export class Vector extends Value {
  readonly type = "vector";

  plus(other: VectorLike): Vector {
    return this.with("vector.add", other);
  }
  minus(other: VectorLike): Vector {
    return this.with("vector.sub", other);
  }
  times(other: VectorLike): Vector {
    return this.with("vector.mul", other);
  }
  over(other: VectorLike): Vector {
    return this.with("vector.div", other);
  }
  sqrt(): Vector {
    return this.with("vector.sqrt");
  }
  abs(): Vector {
    return this.bits("and", 0x7fff_ffff_ffff_ffffn);
  }
  /** The smaller of two numbers; either of them if one is NaN. */
  min(other: VectorLike): Vector {
    return this.with("vector.min", other);
  }
  /** this + a·b, in one instruction where the machine has one. */
  plusProduct(a: VectorLike, b: VectorLike): Vector {
    return this.with("vector.addProduct", a, b);
  }
  /** this − a·b, in one instruction where the machine has one. */
  minusProduct(a: VectorLike, b: VectorLike): Vector {
    return this.with("vector.subProduct", a, b);
  }
  /** Roughly 1/√this, on a machine that has `estimate`. */
  estimateInverseRoot(): Vector {
    return this.with("vector.estimate");
  }
  /** One of WGSL's own functions, which no other machine has. */
  builtin(name: "exp" | "round"): Vector {
    return new Vector({ kind: "builtin", name, operand: this });
  }
  /** The sum of the lanes. */
  sum(): Real {
    return new Real(apply("vector.sum", this));
  }
  below(other: VectorLike): Mask {
    return new Mask(apply("vector.less", this, vector(other)));
  }
  /** Whether this is below the other in every lane. */
  allBelow(other: VectorLike): Int {
    return new Int(apply("vector.allLess", this, vector(other)));
  }
  equals(other: VectorLike): Mask {
    return new Mask(apply("vector.equal", this, vector(other)));
  }
  /** Integer arithmetic on the 64 bits of each lane. A float of WGSL has the upper 32 of a pattern. */
  bits(operation: "add" | "and" | "or" | "xor", pattern: bigint | Vector): Vector {
    const other = typeof pattern === "bigint" ? new Vector({ kind: "bits", value: pattern }) : pattern;
    return this.with(`bits.${operation}`, other);
  }
  /** The 64 bits of each lane, moved up with zeros coming in. */
  shiftLeft(places: number): Vector {
    return new Vector(apply("bits.shiftLeft", this, int(places)));
  }
  /** The 64 bits of each lane, moved down with zeros coming in. */
  shiftRight(places: number): Vector {
    return new Vector(apply("bits.shiftRight", this, int(places)));
  }

  private with(operation: Operation, ...others: VectorLike[]): Vector {
    return new Vector(apply(operation, this, ...others.map(vector)));
  }
}

/** True or false in each lane. */
export class Mask extends Value {
  readonly type = "mask";

  and(other: Mask): Mask {
    return new Mask(apply("mask.and", this, other));
  }
  not(): Mask {
    return new Mask(apply("mask.not", this));
  }
  any(): Int {
    return new Int(apply("mask.any", this));
  }
  choose(whenTrue: VectorLike, whenFalse: VectorLike): Vector {
    return new Vector(apply("vector.select", vector(whenTrue), vector(whenFalse), this));
  }
}

/** A place in an `Int32Array`. */
export class Ints extends Value {
  readonly type = "ints";

  at(index: IntLike): Ints {
    return new Ints({ kind: "offset", pointer: this, index: int(index) });
  }
  get(index: IntLike): Int {
    return new Int({ kind: "load", pointer: this.at(index) });
  }
}

/** A place in a `Float64Array`, or among floats that lie in one. Loads and stores convert between the two. */
export class Reals extends Value {
  readonly type: "reals" | "singles";

  constructor(origin: Origin, type: "reals" | "singles" = "reals") {
    super(origin);
    this.type = type;
  }

  at(index: IntLike): Reals {
    return new Reals({ kind: "offset", pointer: this, index: int(index) }, this.type);
  }
  /** The same bytes as floats, or as integers. */
  asSingles(): Reals {
    return new Reals({ kind: "cast", pointer: this }, "singles");
  }
  asInts(): Ints {
    return new Ints({ kind: "cast", pointer: this });
  }
  get(index: IntLike): Real {
    return new Real({ kind: "load", pointer: this.at(index) });
  }
  /** The numbers from `index` on, one for each lane. */
  vector(index: IntLike): Vector {
    return new Vector({ kind: "load", pointer: this.at(index) });
  }
}

const classes = { int: Int, real: Real, vector: Vector, mask: Mask, ints: Ints, reals: Reals };

/** A value of any type. */
export const typed = (type: Type, origin: Origin): Value =>
  type === "singles" ? new Reals(origin, type) : new classes[type](origin);
