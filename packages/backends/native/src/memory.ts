// The memory of all native workspaces. Touching a new page costs more than most of what is then done with it, so
// pages are huge where the system allows, and what one step frees serves the next.
import { totalmem } from "node:os";
import { type Block, FarfieldError, Ranges, roundUp } from "@farfield/core";
import { shim } from "./shim.js";

const HUGE_PAGE = 2 ** 21;

/** The least size of a region. Only the pages that are touched take up memory. */
const REGION_BYTES = 2 ** 28;

/** This much of a region stays in memory while it is free, for small jobs that follow each other. */
const KEPT_BYTES = 2 ** 24;

interface Region {
  readonly buffer: ArrayBuffer;
  /** The first byte on a huge page, from which `ranges` count. */
  readonly origin: number;
  readonly ranges: Ranges;
}

let regions: Region[] = [];
let taken = 0;

/** The bytes that the process may have. The system promises more than that, and kills the process that touches them. */
export const capacityOfProcess = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

// The bytes of an ArrayBuffer never move, so workers can use them by address.
const addresses = new WeakMap<ArrayBufferLike, number>();

/** Lets compiled code use a buffer, and returns its address. */
export function adopt(buffer: ArrayBuffer): number {
  const address = shim().adopt(buffer);
  addresses.set(buffer, address);
  return address;
}

export function addressOf({ buffer, byteOffset }: Float64Array | Int32Array): number | undefined {
  const base = addresses.get(buffer);
  return base === undefined ? undefined : base + byteOffset;
}

function addRegion(bytes: number): Region {
  const capacity = roundUp(Math.max(REGION_BYTES, bytes + 1), HUGE_PAGE);
  let buffer: ArrayBuffer;
  try {
    buffer = new ArrayBuffer(capacity + HUGE_PAGE);
  } catch (cause) {
    const message = `The system refused ${Math.ceil(capacity / 1e6)} MB more; use fewer points or a larger tolerance.`;
    throw new FarfieldError("LIMIT_EXCEEDED", message, { cause });
  }
  const region = { buffer, origin: HUGE_PAGE - (adopt(buffer) % HUGE_PAGE), ranges: new Ranges(capacity) };
  regions.push(region);
  return region;
}

export function allocate(bytes: number): Block {
  if (bytes > HUGE_PAGE && taken + bytes > capacityOfProcess()) {
    const message = `The job needs over ${Math.ceil((taken + bytes) / 1e6)} MB, which is more than there is; use fewer points or a larger tolerance.`;
    throw new FarfieldError("LIMIT_EXCEEDED", message);
  }
  const { buffer, origin, ranges } =
    regions.find((region) => region.ranges.find(bytes) !== undefined) ?? addRegion(bytes);
  const start = ranges.find(bytes) ?? 0;
  new Float64Array(buffer, origin + start, ranges.take(start, bytes) / 8).fill(0);
  taken += bytes;
  const free = () => {
    taken -= bytes;
    ranges.free(start, start + bytes);
  };
  return { buffer, byteOffset: origin + start, free };
}

/** Gives the free pages back to the system. */
export function trim(): void {
  for (const [index, { buffer, origin, ranges }] of regions.entries()) {
    for (const gap of ranges.gaps) {
      const isLast = gap === ranges.gaps[ranges.gaps.length - 1];
      const start = roundUp(Math.max(gap.start, index ? 0 : KEPT_BYTES), HUGE_PAGE);
      const end = isLast ? roundUp(ranges.highWater, HUGE_PAGE) : gap.end - (gap.end % HUGE_PAGE);
      if (end <= start) continue;
      const cleared = shim().discard(buffer, origin + start, end - start);
      if (cleared && isLast) ranges.highWater = start;
    }
  }
  regions = regions.filter(({ ranges: { gaps } }, index) => index === 0 || gaps.length > 1 || gaps[0].start > 0);
}
