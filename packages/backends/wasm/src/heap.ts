import { MAX_WASM_PAGES } from "@farfield/codegen";
import { type Block, FarfieldError, Ranges } from "@farfield/core";

const PAGE = 65536;

/** The most bytes of a heap. */
export const CAPACITY = (MAX_WASM_PAGES - 1) * PAGE;

/** A shared memory reserves its largest size at once, which a phone may refuse. This settles for down to 256 MB. */
function reserve(maximum: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 16, maximum, shared: true });
  } catch (error) {
    if (maximum * PAGE <= 2 ** 28) throw error;
    return reserve(maximum / 2);
  }
}

/** A first-fit allocator over one shared WebAssembly memory. Sizes are multiples of a cache line. */
export class Heap {
  readonly memory = reserve(MAX_WASM_PAGES);
  readonly ranges = new Ranges(CAPACITY);
  /** Growing makes a new buffer object over the same bytes, and the old ones stay valid. */
  private readonly buffers = new WeakSet<ArrayBufferLike>();

  holds(buffer: ArrayBufferLike): boolean {
    return this.buffers.has(buffer);
  }

  allocate(bytes: number): Block {
    const { ranges } = this;
    const start = ranges.find(bytes);
    if (start === undefined) throw exhausted(bytes);
    const missing = Math.ceil((start + bytes - this.memory.buffer.byteLength) / PAGE);
    try {
      if (missing > 0) this.memory.grow(missing);
    } catch (cause) {
      throw exhausted(bytes, cause);
    }
    const { buffer } = this.memory;
    this.buffers.add(buffer);
    new Float64Array(buffer, start, ranges.take(start, bytes) / 8).fill(0);
    return { buffer, byteOffset: start, free: () => ranges.free(start, start + bytes) };
  }
}

function exhausted(bytes: number, cause?: unknown): FarfieldError {
  const remedy = 'dispose of other plans, use fewer points or a larger tolerance, or use the backend "native"';
  const message = `WebAssembly's memory, of at most 4 GB, has no room for ${Math.ceil(bytes / 1e6)} MB more; ${remedy}.`;
  return new FarfieldError("LIMIT_EXCEEDED", message, { cause });
}
