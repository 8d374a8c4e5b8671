import type { Card } from "./card.js";
import type { Layout } from "./layout.js";

// The flags of GPUBufferUsage and GPUMapMode, which Node has no globals for.
const [MAP_READ, COPY_SRC, COPY_DST, STORAGE] = [0x1, 0x4, 0x8, 0x80];

/** The sums of one piece's targets, in units of `unit`. */
export interface Sums {
  readonly values: Float32Array;
  readonly unit: number;
}

/** One piece on the card. Its points stay there, and each run sends strengths and gets sums. */
export class Dispatch {
  readonly layout: Layout;
  private readonly card: Card;
  private readonly code: string;
  private readonly constants: Float32Array<ArrayBuffer>;
  private readonly resultBytes: number;
  private buffers: GPUBuffer[] = [];
  private bindings: GPUBindGroup | undefined;

  constructor(card: Card, code: string, constants: Float32Array<ArrayBuffer>, layout: Layout, results: number) {
    [this.card, this.code, this.constants, this.layout] = [card, code, constants, layout];
    this.resultBytes = 4 * results * layout.targetCount;
  }

  async run(density: number): Promise<Sums> {
    const { card, resultBytes } = this;
    const { device } = card;
    const { floats, unit } = this.layout.strengths(density);
    let values = new Float32Array(0);
    await card.attempt(async () => {
      const pipeline = card.pipelineFor(this.code);
      this.bindings ??= this.upload(pipeline, floats.byteLength);
      const [strengths, results, readback] = this.buffers.slice(-3);
      device.queue.writeBuffer(strengths, 0, floats);
      const encoder = device.createCommandEncoder();
      const pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, this.bindings);
      pass.dispatchWorkgroups(this.layout.groups.length);
      pass.end();
      encoder.copyBufferToBuffer(results, 0, readback, 0, resultBytes);
      device.queue.submit([encoder.finish()]);
      await readback.mapAsync(MAP_READ);
      values = new Float32Array(readback.getMappedRange().slice(0));
      readback.unmap();
    });
    return { values, unit };
  }

  /** Frees its buffers. A later run would make them again. */
  free(): void {
    for (const buffer of this.buffers.splice(0)) buffer.destroy();
    this.bindings = undefined;
  }

  private upload(pipeline: GPUComputePipeline, strengthBytes: number): GPUBindGroup {
    const { device } = this.card;
    const fixed = [this.constants, ...this.layout.geometry()].map((floats) => {
      const buffer = device.createBuffer({ size: floats.byteLength, usage: STORAGE | COPY_DST });
      device.queue.writeBuffer(buffer, 0, floats);
      return buffer;
    });
    const bound = [
      ...fixed,
      device.createBuffer({ size: strengthBytes, usage: STORAGE | COPY_DST }),
      device.createBuffer({ size: this.resultBytes, usage: STORAGE | COPY_SRC }),
    ];
    this.buffers = [...bound, device.createBuffer({ size: this.resultBytes, usage: MAP_READ | COPY_DST })];
    const entries = bound.map((buffer, binding) => ({ binding, resource: { buffer } }));
    return device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  }
}
