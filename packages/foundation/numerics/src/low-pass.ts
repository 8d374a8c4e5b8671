import { checkWhole, countPoints } from "@farfield/core";

/**
 * Keeps the wavenumbers up to `highest` of values at equal steps around a loop, in place. Each place has `width` values.
 * It takes time in proportion to the places times the wavenumbers.
 */
export function lowPass(values: Float64Array, width: number, highest: number): void {
  checkWhole("width", width, 1);
  checkWhole("highest", highest, 0);
  const count = countPoints("values", values, width);
  if (2 * highest + 1 >= count) return;
  const [cosines, sines] = [Math.cos, Math.sin].map((wave) =>
    new Float64Array(count).map((_, place) => wave((2 * Math.PI * place) / count)),
  );
  for (let component = 0; component < width; component++) {
    // An offset far larger than the loop would else cost the waves their digits.
    const start = values[component];
    const own = new Float64Array(count).map((_, place) => values[place * width + component] - start);
    const kept = new Float64Array(count);
    for (let wavenumber = 0; wavenumber <= highest; wavenumber++) {
      let [even, odd] = [0, 0];
      for (let place = 0, phase = 0; place < count; place++, phase = (phase + wavenumber) % count) {
        even += own[place] * cosines[phase];
        odd += own[place] * sines[phase];
      }
      const weight = (wavenumber ? 2 : 1) / count;
      for (let place = 0, phase = 0; place < count; place++, phase = (phase + wavenumber) % count)
        kept[place] += weight * (even * cosines[phase] + odd * sines[phase]);
    }
    for (let place = 0; place < count; place++) values[place * width + component] = start + kept[place];
  }
}
