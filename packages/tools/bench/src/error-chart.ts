import { chart } from "@farfield/plot";
import { type Comparison, summarise } from "./results.js";

/** Each program's first call against the error that it achieved, for all tolerances of the first problem. */
export function errorChart(comparisons: readonly Comparison[]): string {
  const [{ case: name, points, threads }] = comparisons;
  const alike = comparisons.filter(
    (other) => other.case === name && other.points === points && other.threads === threads,
  );
  const series = alike[0].entries.flatMap((_, program) => {
    const measured = alike.flatMap(({ entries, tolerance }) => {
      const { seconds, error } = summarise(entries[program], tolerance);
      return seconds.first && error ? [{ label: entries[program].name, error, seconds: seconds.first }] : [];
    });
    const [x, y] = [measured.map(({ error }) => error), measured.map(({ seconds }) => seconds)];
    return measured.length > 0 ? [{ label: measured[0].label, x, y, style: "both" as const }] : [];
  });
  return chart({
    title: `${name}, ${points.toLocaleString("en-US")} points, ${threads} thread${threads === 1 ? "" : "s"}`,
    x: { label: "achieved relative error", scale: "log" },
    y: { label: "first call, seconds", scale: "log" },
    series,
  });
}
