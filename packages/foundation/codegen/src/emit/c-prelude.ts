import type { Machine } from "../program/machine.js";

const intrinsics = (prefix: string, estimate: string, any: string) => `
#include <immintrin.h>
INLINE V splat(double x) { return ${prefix}_set1_pd(x); }
INLINE V root(V x) { return ${prefix}_sqrt_pd(x); }
INLINE V least(V a, V b) { return ${prefix}_min_pd(a, b); }
INLINE V add_product(V c, V a, V b) { return ${prefix}_fmadd_pd(a, b, c); }
INLINE V sub_product(V c, V a, V b) { return ${prefix}_fnmadd_pd(a, b, c); }
INLINE V estimate(V x) { return ${estimate}; }
INLINE int any(M m) { return ${any} != 0; }`;

const portable = `
INLINE V splat(double x) { return (V){x, x}; }
INLINE V root(V x) { return (V){__builtin_sqrt(x[0]), __builtin_sqrt(x[1])}; }
INLINE V least(V a, V b) { return choose(a, b, (M)(a < b)); }
#ifdef __FP_FAST_FMA
INLINE V add_product(V c, V a, V b) { return (V){__builtin_fma(a[0], b[0], c[0]), __builtin_fma(a[1], b[1], c[1])}; }
#else
INLINE V add_product(V c, V a, V b) { return c + a * b; }
#endif
INLINE V sub_product(V c, V a, V b) { return add_product(c, -a, b); }
INLINE int any(M m) { return (m[0] | m[1]) != 0; }`;

const specific: Record<Machine["name"], string> = {
  avx512: intrinsics("_mm512", "_mm512_rsqrt14_pd(x)", "_mm512_test_epi64_mask((__m512i)m, (__m512i)m)"),
  avx2: intrinsics("_mm256", "_mm256_cvtps_pd(_mm_rsqrt_ps(_mm256_cvtpd_ps(x)))", "_mm256_movemask_pd((V)m)"),
  portable,
  simd128: portable,
};

/** The types and helpers that the output of `emitC` needs, in the vector dialect of GCC and Clang. */
export function cPrelude({ name, lanes }: Machine): string {
  const laneSum = Array.from({ length: lanes }, (_, lane) => `x[${lane}]`).join(" + ");
  return `#include <stdint.h>
#define INLINE static inline __attribute__((always_inline, unused))
typedef double V __attribute__((vector_size(${8 * lanes})));
typedef double Unaligned __attribute__((vector_size(${8 * lanes}), aligned(8)));
typedef uint64_t M __attribute__((vector_size(${8 * lanes})));
INLINE V choose(V a, V b, M m) { return (V)((m & (M)a) | (~m & (M)b)); }
INLINE double lane_sum(V x) { return ${laneSum}; }${specific[name]}
`;
}
