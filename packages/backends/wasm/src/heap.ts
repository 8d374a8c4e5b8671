import { MAX_WASM_PAGES } from "@farfield/codegen";
import { type Block, FarfieldError } from "@farfield/core";

const PAGE = 65536;

/** The most bytes of a heap. */
export const CAPACITY = (MAX_WASM_PAGES - 1) * PAGE;

/** A first-fit allocator over one shared WebAssembly memory. Sizes are multiples of a cache line. */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: 16, maximum: MAX_WASM_PAGES, shared: true });
  /** Free ranges in order. The last one reaches to the capacity. */
  private readonly gaps = [{ start: 0, end: CAPACITY }];
  /** Growing makes a new buffer object over the same bytes, and the old ones stay valid. */
  private readonly buffers = new WeakSet<ArrayBufferLike>();
  /** Bytes from here on have never been handed out, and are still zero. */
  highWater = 0;

  holds(buffer: ArrayBufferLike): boolean {
    return this.buffers.has(buffer);
  }

  allocate(bytes: number): Block {
    const gap = this.gaps.find(({ start, end }) => end - start > bytes);
    if (!gap) throw exhausted(bytes);
    const { start } = gap;
    const missing = Math.ceil((start + bytes - this.memory.buffer.byteLength) / PAGE);
    try {
      if (missing > 0) this.memory.grow(missing);
    } catch (cause) {
      throw exhausted(bytes, cause);
    }
    gap.start += bytes;
    const { buffer } = this.memory;
    this.buffers.add(buffer);
    new Float64Array(buffer, start, Math.max(0, Math.min(bytes, this.highWater - start)) / 8).fill(0);
    this.highWater = Math.max(this.highWater, start + bytes);
    return { buffer, byteOffset: start, free: () => this.free(start, start + bytes) };
  }

  private free(start: number, end: number): void {
    const { gaps } = this;
    const next = gaps.findIndex((gap) => gap.start >= end);
    const [joinsBefore, joinsAfter] = [gaps[next - 1]?.end === start, gaps[next].start === end];
    const merged = { start: joinsBefore ? gaps[next - 1].start : start, end: joinsAfter ? gaps[next].end : end };
    gaps.splice(next - Number(joinsBefore), Number(joinsBefore) + Number(joinsAfter), merged);
  }
}

function exhausted(bytes: number, cause?: unknown): FarfieldError {
  const remedy = 'dispose of other plans, use fewer points or a larger tolerance, or use the backend "native"';
  const message = `WebAssembly's 4 GB of memory have no room for ${Math.ceil(bytes / 1e6)} MB more; ${remedy}.`;
  return new FarfieldError("LIMIT_EXCEEDED", message, { cause });
}
