import type { InputFormat, Particles } from "./particles.js";
import type { ReadRequest } from "./request.js";

const BLOCK_ROWS = 1 << 14;

/** Collects points one by one, in blocks, so that memory follows the data and not a count that a header claims. */
export class ParticleStore {
  /** The next point: its coordinates, then the components of each input in turn. */
  readonly row: Float64Array;
  count = 0;
  readonly #request: ReadRequest;
  readonly #inputs: readonly string[];
  readonly #blocks: Float64Array[] = [];
  #block = new Float64Array(0);
  #filled = 0;

  constructor(request: ReadRequest, inputs: readonly string[]) {
    this.#request = request;
    this.#inputs = inputs;
    this.row = new Float64Array(inputs.reduce<number>((width, name) => width + this.#widthOf(name), request.dimension));
  }

  /** Appends `row`. */
  push(): void {
    const { row } = this;
    this.#request.checkCount(++this.count);
    if (this.#filled === this.#block.length) {
      this.#block = new Float64Array(BLOCK_ROWS * row.length);
      this.#blocks.push(this.#block);
      this.#filled = 0;
    }
    for (let slot = 0; slot < row.length; slot++) this.#block[this.#filled++] = row[slot];
  }

  /** `inFile` counts the rows that others read too. */
  finish(format: InputFormat, inFile = this.count): Particles {
    const { dimension, warnings } = this.#request;
    if (inFile === 0) throw this.#request.error("the file holds no points");
    const inputs: Record<string, Float64Array> = {};
    let first: number = dimension;
    for (const name of this.#inputs) {
      inputs[name] = this.#gather(first, this.#widthOf(name));
      first += this.#widthOf(name);
    }
    return { format, count: this.count, positions: this.#gather(0, dimension), inputs, warnings };
  }

  #widthOf(input: string): number {
    return this.#request.inputs[input].components.length;
  }

  #gather(first: number, width: number): Float64Array {
    const values = new Float64Array(this.count * width);
    let filled = 0;
    for (const block of this.#blocks) {
      for (let at = first; at < block.length && filled < values.length; at += this.row.length) {
        for (let slot = 0; slot < width; slot++) values[filled++] = block[at + slot];
      }
    }
    return values;
  }
}
