/** A file's content: all of it, or chunks from an iterator or a stream. A chunk must not change once handed over. */
export type Bytes = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The formats that can be read. `"table"` is text whose cells are parted by commas, semicolons, tabs or spaces. */
export type InputFormat = "table" | "npy" | "pqr" | "tipsy";

/** The formats that can be written. Each is also its file extension. */
export type OutputFormat = "csv" | "npy" | "vtp";

/** The shape of a quantity that every point carries. */
export interface Quantity {
  /** `[""]` for a scalar, `["x", "y", "z"]` for a vector. A component's column is named `quantity_component`. */
  readonly components: readonly string[];
}

/** What to look for in a file, and how to settle what the file leaves open. */
export interface ReadOptions {
  /** What messages call the file. Its extension helps to tell the format. */
  readonly name?: string | undefined;
  /** Default: told from the first bytes and from the extension of `name`. */
  readonly format?: InputFormat | undefined;
  /** Coordinates per point. Default: 3. */
  readonly dimension?: 1 | 2 | 3 | undefined;
  /**
   * The quantities to look for, such as a kernel's `inputs`. The file must hold at least one, and a file without
   * column names holds the first. `{}` reads positions only. Default: scalar `charges`.
   */
  readonly inputs?: Readonly<Record<string, Quantity>> | undefined;
  /** Columns to use, by their name in the header or counted from 1: `{ x: "east", charge: 5 }`. */
  readonly columns?: Readonly<Record<string, string | number>> | undefined;
  /** A table's decimal mark. The other mark may then part thousands. Default: told from the numbers. */
  readonly decimal?: "point" | "comma" | undefined;
  /** A file with more points is refused. Default: 10⁸. */
  readonly maxPoints?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The points of a file, in the file's order. Every number is finite. */
export interface Particles {
  readonly format: InputFormat;
  readonly count: number;
  /** x0 y0 z0 x1 y1 z1 …, without z in two dimensions. */
  readonly positions: Float64Array;
  /** Those of the requested inputs that the file holds, with components interleaved per point. */
  readonly inputs: Readonly<Record<string, Float64Array>>;
  /** What was skipped or assumed on the way, for the user to see. */
  readonly warnings: readonly string[];
}

/** A quantity's values at every point, with components interleaved per point. */
export interface Field extends Quantity {
  readonly name: string;
  readonly values: ArrayLike<number>;
}

/** Points and the fields on them, to be written. */
export interface PointFields {
  readonly dimension: 1 | 2 | 3;
  readonly positions: ArrayLike<number>;
  readonly fields: readonly Field[];
  /** For a .vtp file: lines to draw, each the indices of its points, from 0. */
  readonly lines?: readonly ArrayLike<number>[] | undefined;
}
