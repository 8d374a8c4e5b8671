import { fieldMap } from "@farfield/plot";
import { button, choice, counted, duration, element, figures, labelled, messageOf, type View } from "../dom.js";
import { chargesIn, spiral } from "./charges.js";
import { sliceOf } from "./slice.js";

const FORMULAS = {
  Coulomb: "1 / r",
  Screened: "exp(-8 * r) / r",
  Wave: "exp(12 * i * r) / r",
  Blur: "exp(-(r / 0.3)^2)",
};

export const view: View = (root, closed) => {
  const formula = element("input", { value: FORMULAS.Coulomb, spellcheck: "false", autocapitalize: "off" });
  const tolerance = choice({ "1e-2": 1e-2, "1e-3": 1e-3, "1e-6": 1e-6, "1e-9": 1e-9 }, 1e-3, () => void update());
  const file = element("input", { type: "file", accept: ".csv,.tsv,.txt,.pqr,.npy" });
  const picture = element("img", { class: "field", alt: "", hidden: "" });
  const progress = element("progress", { "aria-label": "Progress", value: "0" });
  const [caption, failure] = [element("p", { role: "status" }), element("p", { role: "alert" })];
  const shown = figures(["Farfield", "Direct sum, estimated", "Gain", "Measured error"]);

  let charges = spiral();
  let latest = new AbortController();
  closed.addEventListener("abort", () => latest.abort());

  async function draw(signal: AbortSignal): Promise<void> {
    const [text, given] = [formula.value, charges];
    const onProgress = ({ fraction }: { fraction: number }) => progress.setAttribute("value", `${fraction}`);
    const slice = await sliceOf(given, text, Number(tolerance.value), { signal, onProgress });
    const { grid, values, info, directSeconds } = slice;
    const label = slice.isComplex ? "real part of the potential" : "potential";
    const svg = fieldMap({ grid, values, color: { label }, width: Math.max(520, Math.min(900, root.clientWidth)) });
    URL.revokeObjectURL(picture.src);
    picture.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    [picture.alt, picture.hidden] = [`A map of the ${label} of ${given.name}`, false];
    shown.show({
      Farfield: duration(info.seconds),
      "Direct sum, estimated": duration(directSeconds),
      Gain: `${(directSeconds / info.seconds).toFixed(1)} times`,
      "Measured error": slice.error.toExponential(1),
    });
    caption.textContent = [
      `${given.name}: ${text} from ${counted(given.charges.length)} charges, at ${counted(values.length)} points of the`,
      `plane z = ${Number(slice.height.toPrecision(3))}. The direct sum was timed, and the error measured, at`,
      `${counted(slice.checked)} of them.`,
      ...given.warnings,
      ...info.warnings,
    ].join(" ");
  }

  /** Stops the sum that is running. A failure leaves the last picture and the last charges as they were. */
  async function update(chosen?: File): Promise<void> {
    latest.abort();
    latest = new AbortController();
    const { signal } = latest;
    failure.replaceChildren();
    root.setAttribute("aria-busy", "true");
    try {
      if (chosen) charges = await chargesIn(chosen, signal);
      await draw(signal);
    } catch (error) {
      if (!signal.aborted) failure.replaceChildren(messageOf(error));
    }
    if (signal.aborted) return;
    root.setAttribute("aria-busy", "false");
    progress.value = 0;
  }

  const form = element("form", { class: "controls" }, labelled("Formula in r, dx, dy, dz", formula, "wide"));
  form.append(labelled("Tolerance", tolerance), element("button", { class: "main" }, "Compute"));
  form.onsubmit = (event) => {
    event.preventDefault();
    void update();
  };
  const presets = Object.entries(FORMULAS).map(([name, text]) =>
    button(name, () => {
      formula.value = text;
      void update();
    }),
  );
  file.onchange = () => file.files?.length && void update(file.files[0]);
  root.ondragover = (event) => event.preventDefault();
  root.ondrop = (event) => {
    const dropped = event.dataTransfer?.files[0];
    if (!dropped) return;
    event.preventDefault();
    file.value = "";
    void update(dropped);
  };
  const more = element(
    "div",
    { class: "controls" },
    ...presets,
    labelled("Choose or drop a CSV or PQR file", file, "wide"),
  );
  root.append(form, more, failure, progress, picture, shown.list, caption);
  void update();
};
