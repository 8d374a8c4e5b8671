import { type Code, type Mask, type Vector, vector } from "@farfield/codegen";

/** Whether code is for a graphics card. Its numbers are floats, and its compiler may cancel a sum that is there to round. */
export const isShader = (code: Code): boolean => code.machine.name === "wgsl";

/** The sign bit of a double. */
const SIGN = 0x8000_0000_0000_0000n;

/** 1.5·2⁵². Adding it rounds a number to a whole one, which then stands in the lowest bits of the sum. */
export const ROUNDER = 6755399441055744;

/** 2ⁿ, exactly, for |n| < 1024. */
export const twoTo = (n: number): number => (n < 0 ? 1 / twoTo(-n) : Number(1n << BigInt(n)));

/** The first 26 bits of each lane. The product of two such numbers is exact. A float keeps all its bits. */
export const leadingHalf = (x: Vector): Vector => x.bits("and", 0xffff_ffff_f800_0000n);

/** `value`, negated where `sign` has its sign bit set. */
export const timesSignOf = (value: Vector, sign: Vector): Vector => value.bits("xor", sign.bits("and", SIGN));

/** The lanes that are not strictly between two numbers, NaN among them. */
export const outside = (x: Vector, low: number, high: number): Mask => vector(low).below(x).and(x.below(high)).not();

const PLACES = 160;

/** x + sign·x³/3 + x⁵/5 + …, for x = 1/n, in fixed point: the arctangent or its hyperbolic sibling. */
function inverseTangent(n: bigint, sign: bigint): bigint {
  let total = 0n;
  for (let [term, k] = [(1n << BigInt(PLACES)) / n, 1n]; term !== 0n; term /= sign * n * n, k += 2n) total += term / k;
  return total;
}

/** Doubles that add up to a constant. All but the last have 33 bits at most, so their multiples up to 2²⁰ are exact. */
function pieces(fixed: bigint, count: number): number[] {
  let rest = fixed;
  return Array.from({ length: count }, (_, index) => {
    const dropped = BigInt(index < count - 1 ? PLACES - 32 - 33 * index : 0);
    const piece = (rest >> dropped) << dropped;
    rest -= piece;
    return Number(piece) / twoTo(PLACES);
  });
}

/** log 2 = 2 artanh ⅓, in two pieces. */
export const LOG_TWO: readonly number[] = pieces(2n * inverseTangent(3n, 1n), 2);

/** π/2 by Machin's formula, in three pieces. */
export const HALF_PI: readonly number[] = pieces(8n * inverseTangent(5n, -1n) - 2n * inverseTangent(239n, -1n), 3);
