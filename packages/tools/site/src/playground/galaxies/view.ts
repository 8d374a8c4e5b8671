import { ARROWS, button, choice, counted, duration, element, figures, labelled, type View } from "../dom.js";
import { Sky } from "./sky.js";
import type { Step } from "./worker.js";

const COUNTS = [1e4, 3e4, 1e5];

/** Thirty pictures a second leave most of a small machine to the sums. */
const FRAME_MS = 30;

export const view: View = (root, signal) => {
  const width = Math.round(Math.min(900, Math.max(480, root.clientWidth * devicePixelRatio)));
  const canvas = element("canvas", {
    ...{ width: `${width}`, height: `${Math.round(0.64 * width)}`, class: "sky", tabindex: "0", role: "img" },
    "aria-label": "Two colliding galaxies. The arrow keys turn the view.",
  });
  const sky = new Sky(canvas);
  const shown = figures(["Time", "One step", "Pairs in a step", "Measured error", "Threads"]);
  const failure = element("p", { role: "alert" });

  let worker: Worker | undefined;
  /** The picture goes from the step before the last to the last, in the time that one takes. */
  let steps: Step[] = [];
  let [arrival, drawnAt, isStale, isBusy] = [0, 0, false, false];
  let isRunning = !matchMedia("(prefers-reduced-motion: reduce)").matches;

  function ask(): void {
    if (!isBusy) worker?.postMessage(Number(bodies.value));
    isBusy = true;
  }

  function take({ data }: MessageEvent<Step | string>): void {
    if (typeof data === "string") return void failure.replaceChildren(data);
    [steps, arrival, isStale, isBusy] = [[steps[1] ?? data, data], performance.now(), true, false];
    const count = data.positions.length / 3;
    shown.show({
      Time: data.time.toFixed(2),
      "One step": duration(data.seconds),
      "Pairs in a step": new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" }).format(
        count ** 2,
      ),
      "Measured error": `${(100 * data.error).toFixed(2)}%`,
      Threads: `${data.threads}`,
    });
  }

  function restart(): void {
    worker?.terminate();
    worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = (event) => {
      take(event);
      if (isRunning && !document.hidden) ask();
    };
    worker.onerror = () => failure.replaceChildren("The simulation could not start; reload the page.");
    [steps, isBusy] = [[], false];
    failure.replaceChildren();
    shown.show({});
    ask();
  }

  function frame(now: number): void {
    if (signal.aborted) return;
    requestAnimationFrame(frame);
    if (steps.length === 0 || !isStale || now < drawnAt + FRAME_MS) return;
    const share = Math.max(0, Math.min(1, (now - arrival) / (1000 * steps[1].seconds)));
    sky.draw(steps[0].positions, steps[1].positions, share);
    [drawnAt, isStale] = [now, share < 1];
  }

  function turn(right: number, up: number): void {
    sky.angles[0] += right;
    sky.angles[1] = Math.max(0, Math.min(Math.PI, sky.angles[1] + up));
    isStale = true;
  }
  canvas.onpointerdown = ({ pointerId }) => canvas.setPointerCapture(pointerId);
  canvas.onpointermove = ({ buttons, movementX, movementY }) => buttons && turn(movementX / 150, -movementY / 150);
  canvas.onkeydown = (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    turn(arrow[0] / 8, arrow[1] / 8);
  };

  const bodies = choice(Object.fromEntries(COUNTS.map((count) => [counted(count), count])), 1e5, restart);
  const play = button(isRunning ? "Pause" : "Play", () => {
    isRunning = !isRunning;
    play.textContent = isRunning ? "Pause" : "Play";
    if (isRunning) ask();
  });
  const controls = element("div", { class: "controls" }, play, button("Restart", restart), labelled("Bodies", bodies));
  root.append(controls, canvas, shown.list, failure);

  document.addEventListener("visibilitychange", () => isRunning && ask(), { signal });
  signal.addEventListener("abort", () => worker?.terminate());
  restart();
  requestAnimationFrame(frame);
};
