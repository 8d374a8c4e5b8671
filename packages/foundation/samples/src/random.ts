/** A stream of numbers, uniform in the open interval (0, 1). */
export type Random = () => number;

/** The finaliser of MurmurHash3: a bijection on 32-bit words that spreads every input bit over the output. */
function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/**
 * A repeatable stream from Blackman and Vigna's xoshiro128**. Each number has 52 random bits: with only 32, millions
 * of points on a line would include duplicates.
 */
export function seededRandom(seed: number): Random {
  if (!Number.isSafeInteger(seed)) throw new RangeError(`seed must be an integer, but is ${seed}.`);
  const high = scramble(Math.floor(seed / 2 ** 32));
  const state = Int32Array.from([1, 2, 3, 4], (word) => scramble((seed + word * 0x9e3779b9) | 0) ^ high);
  const next26Bits = (): number => {
    const word = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return word >>> 6;
  };
  return () => (next26Bits() * 2 ** 26 + next26Bits() + 0.5) / 2 ** 52;
}

/** `count` numbers, uniform in (−½, ½). Mixed signs make the sum cancel, which is the harder case. */
export function randomStrengths(count: number, random: Random): Float64Array {
  const strengths = new Float64Array(count);
  for (let i = 0; i < count; i++) strengths[i] = random() - 0.5;
  return strengths;
}

/** `size` distinct indices below `count`, ascending, by Floyd's algorithm; all of them if there are no more. */
export function sampleIndices(count: number, size: number, random: Random): number[] {
  const chosen = new Set<number>();
  for (let last = Math.max(0, count - size); last < count; last++) {
    const index = Math.floor(random() * (last + 1));
    chosen.add(chosen.has(index) ? last : index);
  }
  return [...chosen].sort((a, b) => a - b);
}
