import { clouds, seededRandom } from "@farfield/samples";
import { ARROWS, button, choice, counted, element, labelled, type View } from "../dom.js";
import { type Box, boxesOf, type ListName, leafNear } from "./lists.js";

const COUNT = 3000;
const SIZE = 1200;

/** Colours that stay apart for colour-blind eyes; each box has its letter too. */
const LISTS: readonly { name: ListName; letter: string; colour: string; meaning: string }[] = [
  { name: "p2p", letter: "U", colour: "#e69f00", meaning: "Near. Summed pair by pair." },
  {
    name: "m2l",
    letter: "V",
    colour: "#56b4e9",
    meaning: "Far, and of the same size. One expansion is turned into another.",
  },
  { name: "m2p", letter: "W", colour: "#009e73", meaning: "Far, and smaller. Its expansion is read at each point." },
  { name: "p2l", letter: "X", colour: "#cc79a7", meaning: "Far, and larger. Its points go into the expansion." },
];

const CLOUDS = {
  "Three clusters": () => {
    const [even, clumped] = [clouds.cube(COUNT, seededRandom(1), 2), clouds.plummer(COUNT, seededRandom(2), 2)];
    const centres = [0.3, 0.62, 0.7, 0.33, 0.76, 0.78];
    const clustered = clumped.map((x, at) => centres[at % 6] + 0.05 * x);
    return even.map((x, at) => (at > COUNT / 2 && Math.abs(clustered[at] - 0.5) < 0.5 ? clustered[at] : x));
  },
  "A ring": () => clouds.sphere(COUNT, seededRandom(1), 2),
  "An even cloud": () => clouds.cube(COUNT, seededRandom(1), 2),
};

function paint(context: CanvasRenderingContext2D, points: Float64Array, boxes: readonly Box[], chosen: Box): void {
  const scale = SIZE / (2 * boxes[0].halfWidth);
  const place = (x: number, y: number) =>
    [SIZE / 2 + scale * (x - boxes[0].x), SIZE / 2 - scale * (y - boxes[0].y)] as const;
  const square = ({ x, y, halfWidth: half }: Box) =>
    [...place(x - half, y + half), 2 * scale * half, 2 * scale * half] as const;
  const listed = LISTS.flatMap((list) => chosen.lists[list.name].map((box) => ({ ...list, box: boxes[box] })));

  // A canvas with many more pixels than the screen would lose its thin lines.
  const pixels = Math.round(context.canvas.clientWidth * Math.max(2, devicePixelRatio));
  Object.assign(context.canvas, { width: pixels, height: pixels });
  context.scale(pixels / SIZE, pixels / SIZE);
  Object.assign(context, { fillStyle: "#fbfbfd" }).fillRect(0, 0, SIZE, SIZE);
  for (const { colour, box } of listed) Object.assign(context, { fillStyle: `${colour}b0` }).fillRect(...square(box));
  Object.assign(context, { fillStyle: "#d1342f" }).fillRect(...square(chosen));
  Object.assign(context, { strokeStyle: "#c4c8d4", lineWidth: 2 });
  for (const box of boxes) context.strokeRect(...square(box));
  context.fillStyle = "#2a2f4580";
  for (let at = 0; at < points.length; at += 2) context.fillRect(...place(points[at], points[at + 1]), 3, 3);
  Object.assign(context, {
    strokeStyle: "#20243a",
    fillStyle: "#11131f",
    lineWidth: 2,
    textAlign: "center",
    textBaseline: "middle",
  });
  for (const { letter, box } of listed) {
    context.strokeRect(...square(box));
    context.font = `600 ${Math.min(44, scale * box.halfWidth * 1.1)}px sans-serif`;
    if (box !== chosen && scale * box.halfWidth > 14) context.fillText(letter, ...place(box.x, box.y));
  }
  Object.assign(context, { lineWidth: 5 }).strokeRect(...square(chosen));
}

export const view: View = (root) => {
  const canvas = element("canvas", {
    ...{ width: `${SIZE}`, height: `${SIZE}`, class: "tree", tabindex: "0", role: "img" },
    "aria-label": "A quadtree. The arrow keys choose another box.",
  });
  const [status, legend] = [element("p", { role: "status" }), element("ul", { class: "legend" })];
  let [points, boxes, chosen]: [Float64Array, Box[], number] = [new Float64Array(0), [], 0];

  function choose(box: number | undefined): void {
    if (box !== undefined && box >= 0) chosen = box;
    const { level, count, children, lists } = boxes[chosen];
    const context = canvas.getContext("2d");
    if (context) paint(context, points, boxes, boxes[chosen]);
    const [kind, others] = children.length > 0 ? ["a box", "parents or its children"] : ["a leaf", "parents"];
    status.textContent = [
      `Red is ${kind} on level ${level}, with ${counted(count)} of the ${counted(COUNT)} points.`,
      `What is blank is empty, or reaches it through its ${others}.`,
    ].join(" ");
    legend.replaceChildren(
      ...LISTS.map(({ name, letter, colour, meaning }) => {
        const [key, { length }] = [element("b", {}, letter), lists[name]];
        key.style.background = colour;
        return element(
          "li",
          {},
          key,
          element("span", {}, element("strong", {}, `${length} box${length === 1 ? "" : "es"}. `), meaning),
        );
      }),
    );
  }

  function rebuild(): void {
    points = CLOUDS[cloud.value as keyof typeof CLOUDS]();
    boxes = boxesOf(points, Number(leafSize.value));
    // To start with, a large leaf with all kinds of lists.
    const interest = ({ lists, level }: Box) =>
      Math.min(...Object.values(lists).map(({ length }) => Math.min(3, length))) +
      Math.sign(lists.p2p.length) -
      level / 2;
    choose(
      [...boxes.keys()]
        .filter((box) => boxes[box].children.length === 0)
        .sort((a, b) => interest(boxes[b]) - interest(boxes[a]))[0],
    );
  }

  canvas.onclick = ({ offsetX, offsetY }) => {
    const [{ x, y, halfWidth }, side] = [boxes[0], canvas.clientWidth];
    choose(leafNear(boxes, x + halfWidth * ((2 * offsetX) / side - 1), y - halfWidth * ((2 * offsetY) / side - 1)));
  };
  canvas.onkeydown = (event) => {
    const [arrow, { x, y, halfWidth }] = [ARROWS[event.key], boxes[chosen]];
    if (!arrow) return;
    event.preventDefault();
    const isBeyond = (box: Box) => arrow[0] * (box.x - x) + arrow[1] * (box.y - y) >= halfWidth + box.halfWidth;
    choose(leafNear(boxes, x + 1.01 * halfWidth * arrow[0], y + 1.01 * halfWidth * arrow[1], isBeyond));
  };

  const cloud = choice(Object.fromEntries(Object.keys(CLOUDS).map((name) => [name, name])), "Three clusters", rebuild);
  const leafSize = choice({ 15: 15, 40: 40, 100: 100 }, 40, rebuild);
  const fullestChild = () => boxes[chosen].children.toSorted((a, b) => boxes[b].count - boxes[a].count)[0];
  const moves = [button("Parent", () => choose(boxes[chosen].parent)), button("Child", () => choose(fullestChild()))];
  const controls = element(
    "div",
    { class: "controls" },
    labelled("Points", cloud),
    labelled("Most in a leaf", leafSize),
    ...moves,
  );
  root.append(controls, element("div", { class: "beside" }, canvas, element("div", {}, status, legend)));
  rebuild();
};
