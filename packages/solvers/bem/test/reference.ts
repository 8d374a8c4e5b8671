// Layer potentials by plain subdivision, which shares no formula with the closed forms.
import { gaussLegendre } from "@farfield/numerics";

const minus = (a, b) => a.map((x, k) => x - b[k]);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const line = gaussLegendre(7, 0, 1);

/** exp(ikr)/(4πr), and its first two derivatives by r. */
function radial(r, { re, im }) {
  const g = [Math.cos(re * r), Math.sin(re * r)].map((part) => (part * Math.exp(-im * r)) / (4 * Math.PI * r));
  const rate = [-im - 1 / r, re];
  const first = times(g, rate);
  return [g, first, times(first, rate).map((part, k) => part + g[k] / r ** 2)];
}

/** S, D, and their derivatives along m, each as re and im, of a linear density on a triangle. */
export function layersAt(corners, densities, x, m, wavenumber = { re: 0, im: 0 }) {
  const [e, f] = [minus(corners[1], corners[0]), minus(corners[2], corners[0])];
  const doubled = [1, 2, 0].map((i) => e[i] * f[(i + 1) % 3] - e[(i + 1) % 3] * f[i]);
  const n = doubled.map((part) => part / Math.hypot(...doubled));
  const sums = [0, 1, 2, 3].map(() => [0, 0]);
  const cover = (a, b, c, jacobian) => {
    const size = Math.max(
      ...[
        [a, b],
        [b, c],
        [c, a],
      ].map(([p, q]) => Math.hypot(...minus(p, q).slice(0, 3))),
    );
    if (Math.hypot(...minus(x, a)) < 2.2 * size) {
      const [ab, bc, ca] = [
        [a, b],
        [b, c],
        [c, a],
      ].map(([p, q]) => p.map((own, k) => (own + q[k]) / 2));
      for (const part of [
        [a, ab, ca],
        [ab, b, bc],
        [ca, bc, c],
        [ab, bc, ca],
      ])
        cover(...part, jacobian / 4);
      return;
    }
    for (const [i, s] of line.nodes.entries()) {
      for (const [j, t] of line.nodes.entries()) {
        const y = a.map((own, k) => own + s * (b[k] - own + t * (c[k] - b[k])));
        const offset = minus(x, y);
        const r = Math.hypot(...offset);
        const [[g, first, second], along, up] = [radial(r, wavenumber), dot(m, offset) / r, dot(n, offset) / r];
        const weight = jacobian * s * line.weights[i] * line.weights[j] * y[3];
        for (const k of [0, 1]) {
          const kernels = [
            g[k],
            -up * first[k],
            along * first[k],
            -second[k] * along * up - (first[k] * (dot(m, n) - along * up)) / r,
          ];
          for (const [kind, kernel] of kernels.entries()) sums[kind][k] += weight * kernel;
        }
      }
    }
  };
  cover(...corners.map((corner, k) => [...corner, densities[k]]), Math.hypot(...doubled));
  return sums;
}
