import type { Card } from "./card.js";

// The flags of GPUBufferUsage and GPUMapMode, which Node has no globals for.
const [MAP_READ, COPY_SRC, COPY_DST, STORAGE] = [0x1, 0x4, 0x8, 0x80];

/** @internal */
type Words = Float32Array<ArrayBuffer> | Int32Array<ArrayBuffer>;

/** Buffers on a card that are freed together, and the shaders that run on them. Use them within `card.attempt`. @internal */
export class Buffers {
  readonly card: Card;
  readonly #all: GPUBuffer[] = [];

  constructor(card: Card) {
    this.card = card;
  }

  /** One that shaders read: zeros for a number of bytes, or a copy of some words. */
  storage(content: number | Words): GPUBuffer {
    const buffer = this.#make(typeof content === "number" ? content : content.byteLength, STORAGE | COPY_DST);
    if (typeof content !== "number") this.write(buffer, content);
    return buffer;
  }

  write(buffer: GPUBuffer, words: Words, firstWord = 0): void {
    this.card.device.queue.writeBuffer(buffer, 4 * firstWord, words);
  }

  /** What runs a shader's `main` on some buffers and on a last one for its results, which it then fetches. */
  shader(code: string, inputs: readonly GPUBuffer[], groups: number, resultBytes: number): () => Promise<Float32Array> {
    const [{ device }, pipeline] = [this.card, this.card.pipelineFor(code)];
    const [results, readback] = [STORAGE | COPY_SRC, MAP_READ | COPY_DST].map((usage) =>
      this.#make(resultBytes, usage),
    );
    const entries = [...inputs, results].map((buffer, binding) => ({ binding, resource: { buffer } }));
    const bindings = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
    return async () => {
      const encoder = device.createCommandEncoder();
      const pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, bindings);
      pass.dispatchWorkgroups(groups);
      pass.end();
      encoder.copyBufferToBuffer(results, 0, readback, 0, resultBytes);
      device.queue.submit([encoder.finish()]);
      await readback.mapAsync(MAP_READ);
      const values = new Float32Array(readback.getMappedRange().slice(0));
      readback.unmap();
      return values;
    };
  }

  free(): void {
    for (const buffer of this.#all.splice(0)) buffer.destroy();
  }

  /** An empty buffer cannot be bound. */
  #make(bytes: number, usage: number): GPUBuffer {
    this.#all.push(this.card.device.createBuffer({ size: Math.max(16, bytes), usage }));
    return this.#all[this.#all.length - 1];
  }
}
