import { Buffers } from "./buffers.js";
import type { Card } from "./card.js";
import type { Layout } from "./layout.js";

/** The sums of one piece's targets, in units of `unit`. */
export interface Sums {
  readonly values: Float32Array;
  readonly unit: number;
}

/** One piece on the card. Its points stay there, and each run sends strengths and gets sums. */
export class Dispatch {
  readonly layout: Layout;
  private readonly buffers: Buffers;
  private readonly code: string;
  private readonly constants: Float32Array<ArrayBuffer>;
  private readonly resultBytes: number;
  private loaded: { strengths: GPUBuffer; sum(): Promise<Float32Array> } | undefined;

  constructor(card: Card, code: string, constants: Float32Array<ArrayBuffer>, layout: Layout, results: number) {
    [this.buffers, this.code, this.constants, this.layout] = [new Buffers(card), code, constants, layout];
    this.resultBytes = 4 * results * layout.targetCount;
  }

  async run(density: number): Promise<Sums> {
    const { floats, unit } = this.layout.strengths(density);
    let values: Float32Array = new Float32Array(0);
    await this.buffers.card.attempt(async () => {
      this.loaded ??= this.upload(floats.byteLength);
      this.buffers.write(this.loaded.strengths, floats);
      values = await this.loaded.sum();
    });
    return { values, unit };
  }

  /** Frees its buffers. A later run would make them again. */
  free(): void {
    this.buffers.free();
    this.loaded = undefined;
  }

  private upload(strengthBytes: number) {
    const { buffers, layout } = this;
    const inputs = [this.constants, ...layout.geometry(), strengthBytes].map((content) => buffers.storage(content));
    return {
      strengths: inputs[inputs.length - 1],
      sum: buffers.shader(this.code, inputs, layout.groups.length, this.resultBytes),
    };
  }
}
