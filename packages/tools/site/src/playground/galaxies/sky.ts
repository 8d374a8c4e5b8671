import { STAR_SHARE } from "./model.js";

/** The red, green and blue of each galaxy's stars, and of the empty sky. */
const TINTS = [
  [1, 0.56, 0.25],
  [0.3, 0.58, 1],
];
const NIGHT = [4, 5, 12];

/** The lengths that the width of the picture shows. */
const FIELD = 10.5;

const LEVELS = 4096;

/** A picture of stars whose light adds up, as on a photographic plate. */
export class Sky {
  /** The camera's turn about the vertical, and its tilt from above. */
  readonly angles = [0, 0.35];
  private readonly context: CanvasRenderingContext2D | null;
  private readonly glow: OffscreenCanvasRenderingContext2D | null;
  private readonly image: ImageData;
  private readonly light: Float32Array[];
  /** For each colour, the value of a pixel by its light, in 256ths. */
  private readonly response = NIGHT.map((dark) =>
    Uint8Array.from({ length: LEVELS }, (_, level) => dark + (255 - dark) * (1 - Math.exp(-level / 600)) ** 0.6),
  );

  constructor(canvas: HTMLCanvasElement) {
    this.context = canvas.getContext("2d");
    this.glow = new OffscreenCanvas(canvas.width / 5, canvas.height / 5).getContext("2d");
    this.image = new ImageData(canvas.width, canvas.height);
    this.image.data.fill(255);
    this.light = TINTS.map(() => new Float32Array(canvas.width * canvas.height));
  }

  /** Draws the stars at a share of their way from one step to the next. */
  draw(from: Float32Array, to: Float32Array, share: number): void {
    const { width, height, data } = this.image;
    const each = from.length / 6;
    const brightness = (14 * width * width) / each;
    for (const [galaxy, light] of this.light.entries())
      this.expose(light.fill(0), from, to, share, galaxy * each, (galaxy + STAR_SHARE) * each);
    const [first, second] = this.light;
    for (let colour = 0; colour < 3; colour++) {
      const [a, b] = TINTS.map((tint) => brightness * tint[colour]);
      const response = this.response[colour];
      for (let pixel = 0; pixel < width * height; pixel++)
        data[4 * pixel + colour] = response[Math.min(LEVELS - 1, a * first[pixel] + b * second[pixel]) | 0];
    }
    this.context?.putImageData(this.image, 0, 0);
    this.addGlow();
  }

  /** Adds a copy that has been shrunk and enlarged again, which blurs it. */
  private addGlow(): void {
    const { context, glow } = this;
    if (!context || !glow) return;
    glow.imageSmoothingQuality = "high";
    glow.drawImage(context.canvas, 0, 0, glow.canvas.width, glow.canvas.height);
    Object.assign(context, { globalCompositeOperation: "screen", globalAlpha: 0.8 });
    context.drawImage(glow.canvas, 0, 0, context.canvas.width, context.canvas.height);
  }

  /** Shares each star's light among the four pixels around it. */
  private expose(
    light: Float32Array,
    from: Float32Array,
    to: Float32Array,
    share: number,
    first: number,
    end: number,
  ): void {
    const { width, height } = this.image;
    const [[cosTurn, cosTilt], [sinTurn, sinTilt]] = [Math.cos, Math.sin].map((wave) => this.angles.map(wave));
    const scale = width / FIELD;
    for (let at = 3 * first; at < 3 * end; at += 3) {
      const x = from[at] + share * (to[at] - from[at]);
      const y = from[at + 1] + share * (to[at + 1] - from[at + 1]);
      const z = from[at + 2] + share * (to[at + 2] - from[at + 2]);
      const across = width / 2 + scale * (cosTurn * x - sinTurn * y);
      const down = height / 2 - scale * (cosTilt * (sinTurn * x + cosTurn * y) + sinTilt * z);
      if (!(across >= 0 && across < width - 1 && down >= 0 && down < height - 1)) continue;
      const pixel = (down | 0) * width + (across | 0);
      const right = across - (across | 0);
      const below = down - (down | 0);
      light[pixel] += (1 - right) * (1 - below);
      light[pixel + 1] += right * (1 - below);
      light[pixel + width] += (1 - right) * below;
      light[pixel + width + 1] += right * below;
    }
  }
}
