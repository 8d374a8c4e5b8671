import type { Machine } from "../program/machine.js";

/** One precision: the ending of its names, its C type, its lanes, and the ending of its intrinsics. */
interface Format {
  readonly _: "" | "_f";
  readonly scalar: "double" | "float";
  readonly lanes: number;
  readonly packed: "pd" | "ps";
}

const intrinsics = ({ _, packed }: Format, prefix: string) => `
INLINE V${_} splat${_}(double x) { return ${prefix}_set1_${packed}(x); }
INLINE V${_} root${_}(V${_} x) { return ${prefix}_sqrt_${packed}(x); }
INLINE V${_} least${_}(V${_} a, V${_} b) { return ${prefix}_min_${packed}(a, b); }
INLINE V${_} add_product${_}(V${_} c, V${_} a, V${_} b) { return ${prefix}_fmadd_${packed}(a, b, c); }
INLINE V${_} sub_product${_}(V${_} c, V${_} a, V${_} b) { return ${prefix}_fnmadd_${packed}(a, b, c); }`;

const avx512 = (format: Format, { _, packed } = format) => `${intrinsics(format, "_mm512")}
INLINE V${_} estimate${_}(V${_} x) { return _mm512_rsqrt14_${packed}(x); }
INLINE double lane_sum${_}(V${_} x) { return _mm512_reduce_add_${packed}(x); }
INLINE int any${_}(M${_} m) { return _mm512_movepi${_ ? 32 : 64}_mask((__m512i)m) != 0; }
INLINE int all_less${_}(V${_} a, V${_} b) { return !_mm512_cmp_${packed}_mask(a, b, _CMP_NLT_UQ); }`;

const avx2 = (format: Format, { _, packed } = format) => `${intrinsics(format, "_mm256")}
INLINE V${_} estimate${_}(V${_} x) { return ${_ ? "_mm256_rsqrt_ps(x)" : "_mm256_cvtps_pd(_mm_rsqrt_ps(_mm256_cvtpd_ps(x)))"}; }
INLINE double lane_sum${_}(V${_} x) {
  __m128${_ ? "" : "d"} half = _mm256_extractf128_${packed}(x, 0) + _mm256_extractf128_${packed}(x, 1);
  ${_ ? "half += _mm_movehl_ps(half, half);" : ""}
  return half[0] + half[1];
}
INLINE int any${_}(M${_} m) { return _mm256_movemask_${packed}((V${_})m) != 0; }
INLINE int all_less${_}(V${_} a, V${_} b) { return !_mm256_movemask_${packed}(_mm256_cmp_${packed}(a, b, _CMP_NLT_UQ)); }`;

function portable({ _, lanes }: Format): string {
  const each = (lane: (index: number) => string, between = ", ") =>
    Array.from({ length: lanes }, (_, index) => lane(index)).join(between);
  const f = _ ? "f" : "";
  return `
INLINE V${_} splat${_}(double x) { return (V${_}){${each(() => "x")}}; }
INLINE V${_} root${_}(V${_} x) { return (V${_}){${each((i) => `__builtin_sqrt${f}(x[${i}])`)}}; }
INLINE V${_} least${_}(V${_} a, V${_} b) { return choose${_}(a, b, (M${_})(a < b)); }
INLINE V${_} add_product${_}(V${_} c, V${_} a, V${_} b) {
#ifdef __FP_FAST_FMA
  return (V${_}){${each((i) => `__builtin_fma${f}(a[${i}], b[${i}], c[${i}])`)}};
#else
  return c + a * b;
#endif
}
INLINE V${_} sub_product${_}(V${_} c, V${_} a, V${_} b) { return add_product${_}(c, -a, b); }
INLINE double lane_sum${_}(V${_} x) { return ${each((i) => `x[${i}]`, " + ")}; }
INLINE int any${_}(M${_} m) { typedef uint64_t W __attribute__((vector_size(16))); return (((W)m)[0] | ((W)m)[1]) != 0; }
INLINE int all_less${_}(V${_} a, V${_} b) { return !any${_}(~(M${_})(a < b)); }`;
}

/** The types and helpers that the output of `emitC` needs, in the vector dialect of GCC and Clang. */
export function cPrelude({ name, lanes }: Machine): string {
  const formats: Format[] = [
    { _: "", scalar: "double", lanes, packed: "pd" },
    { _: "_f", scalar: "float", lanes: 2 * lanes, packed: "ps" },
  ];
  const x86 = name === "avx2" ? avx2 : name === "avx512" ? avx512 : undefined;
  const helpers = formats.map((format) => {
    const { _, scalar } = format;
    return `
typedef ${scalar} V${_} __attribute__((vector_size(${8 * lanes})));
typedef ${scalar} Unaligned${_} __attribute__((vector_size(${8 * lanes}), aligned(4)));
typedef uint${_ ? 32 : 64}_t M${_} __attribute__((vector_size(${8 * lanes})));
INLINE V${_} choose${_}(V${_} a, V${_} b, M${_} m) { return (V${_})((m & (M${_})a) | (~m & (M${_})b)); }${x86 ? x86(format) : portable(format)}`;
  });
  const widen = x86 ? `_mm${64 * lanes}_cvtps_pd(x)` : "__builtin_convertvector(x, V)";
  return `#include <stdint.h>
${x86 ? "#include <immintrin.h>" : ""}
#if defined(__GNUC__) && !defined(__clang__)
// Otherwise GCC parks the integers of outer loops in vector registers, and spills the sums of inner ones.
// In some versions this line replaces the flags of the command, so it repeats those that decide the results.
#pragma GCC optimize("ira-region=all", "fp-contract=off", "no-strict-aliasing", "no-math-errno")
#endif
#define INLINE static inline __attribute__((always_inline, unused))${helpers.join("")}
typedef float Narrow __attribute__((vector_size(${4 * lanes}), aligned(4)));
INLINE V widen(Narrow x) { return ${widen}; }
INLINE Narrow narrow(V x) { return __builtin_convertvector(x, Narrow); }
`;
}
