/** Random numbers between −½ and ½, the same in every run, after the first `skipped` of them. */
export function probeNumbers(count: number, skipped = 0): Float64Array {
  let state = 1;
  for (let skip = skipped, power = 48271n; skip > 0; skip = Math.floor(skip / 2)) {
    if (skip % 2) state = Number((BigInt(state) * power) % 2147483647n);
    power = (power * power) % 2147483647n;
  }
  return new Float64Array(count).map(() => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  });
}
