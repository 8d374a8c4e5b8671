/** What a routine may know about the processor it is generated for. */
export interface Machine {
  readonly name: "simd128" | "portable" | "avx2" | "avx512" | "wgsl";
  /** The numbers in one vector. */
  readonly lanes: number;
  /** Vector registers. */
  readonly registers: number;
  /** The hardware's estimate of 1/√x: its largest relative error, which holds for 1/range ≤ x ≤ range. */
  readonly estimate?: { readonly error: number; readonly range: number };
}

/** The instruction sets that code is emitted for: `simd128` is WebAssembly, the others are C. */
export const machines: Readonly<Record<Exclude<Machine["name"], "wgsl">, Machine>> = {
  simd128: { name: "simd128", lanes: 2, registers: 16 },
  portable: { name: "portable", lanes: 2, registers: 16 },
  // AVX2 estimates in single precision only, hence the narrow range.
  avx2: { name: "avx2", lanes: 4, registers: 16, estimate: { error: 1.5 * 2 ** -12, range: 1e37 } },
  avx512: { name: "avx512", lanes: 8, registers: 32, estimate: { error: 2 ** -14, range: 1e300 } },
};

/** One thread of a graphics card. Its numbers are floats, and WGSL promises 1/√x to two units in their last place. */
export const shaderMachine: Machine = {
  name: "wgsl",
  lanes: 1,
  registers: 32,
  estimate: { error: 2 ** -22, range: 1e37 },
};

/** The machine as code in single precision sees it. */
export const inSingle = ({ estimate, ...machine }: Machine): Machine => ({
  ...machine,
  lanes: 2 * machine.lanes,
  ...(estimate && { estimate: { error: estimate.error, range: 1e37 } }),
});

/** The most doubles in a vector of any machine. An array that is read by vectors ends in this much padding. */
export const MAX_LANES = 8;
