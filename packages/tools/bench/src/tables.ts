import { DENSITIES, PHASES } from "./protocol.js";
import { allRuns, type Comparison, type Entry, fastest, type Summary, summarise } from "./results.js";

const MISSING = "-";
const MISS = "MISSES THE BOUND";

/** Rows as aligned text. The first and last columns are words, and those between are figures. */
export function layOut(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number) =>
    column === 0 || column === widths.length - 1 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd()).join("\n");
}

const formatCount = (count: number) => count.toLocaleString("en-US");
const formatSeconds = (seconds: number | undefined) => seconds?.toFixed(3) ?? MISSING;
const formatRatio = (above: number | undefined, below: number | undefined) =>
  above === undefined || below === undefined ? MISSING : (above / below).toFixed(2);

const RATIO_HEADINGS = [...PHASES, "memory"];
const ratios = (above: Summary, below: Summary): string[] => [
  ...PHASES.map((phase) => formatRatio(above.seconds[phase], below.seconds[phase])),
  formatRatio(above.peakBytes, below.peakBytes),
];

function describeConditions({ case: name, kernel, tolerance, threads }: Comparison): string {
  return `${name} (${kernel}), error ≤ ${tolerance.toExponential()}, ${threads} thread${threads === 1 ? "" : "s"}`;
}

function timeTable({ entries, tolerance }: Comparison): string {
  const rows = entries.map((entry) => {
    const { seconds, peakBytes, error, missesBound } = summarise(entry, tolerance);
    const settings = new Set(allRuns(entry).flatMap((run) => run.settings ?? []));
    return [
      entry.name,
      ...PHASES.map((phase) => formatSeconds(seconds[phase])),
      error?.toExponential(1) ?? MISSING,
      peakBytes === undefined ? MISSING : (peakBytes / 1e6).toFixed(0),
      [...(entry.failure ? ["FAILED"] : []), ...(missesBound ? [MISS] : []), ...settings].join("; "),
    ];
  });
  return layOut([["", ...PHASES.map((phase) => `${phase} s`), "error", "peak MB", ""], ...rows]);
}

/** What the fast sum gains over the plain one, and one call for many densities over a call for each. */
function gainTable({ entries, tolerance }: Comparison): string[] {
  const rows = entries
    .filter(({ runs }) => runs.direct.length + runs.many.length > 0)
    .map((entry) => {
      const { direct, repeat, many } = summarise(entry, tolerance).seconds;
      const separate = entry.runs.many
        .flatMap((run) => run.separateSeconds ?? [])
        .sort((a, b) => a - b)
        .at(0);
      const ofMany = [formatSeconds(many), formatSeconds(separate), formatRatio(many, separate)];
      return [entry.name, formatSeconds(direct), formatRatio(direct, repeat), ...ofMany, ""];
    });
  const headings = ["", "direct s", "direct ÷ repeat", "many s", `${DENSITIES} applies s`, "many ÷ applies", ""];
  return rows.length > 0 ? [layOut([headings, ...rows])] : [];
}

function stageTable(entry: Entry): string[] {
  const byPhase = PHASES.map((phase) => fastest(entry.runs[phase])?.stages ?? {});
  const stages = [...new Set(byPhase.flatMap(Object.keys))];
  if (stages.length === 0) return [];
  const rows = stages.map((stage) => [stage, ...byPhase.map((seconds) => formatSeconds(seconds[stage])), ""]);
  return [layOut([[`Stages of ${entry.name}`, ...PHASES.map((phase) => `${phase} s`), ""], ...rows])];
}

function peerTable({ entries, tolerance }: Comparison): string[] {
  const measured = entries.filter((entry) => allRuns(entry).length > 0);
  const peers = measured.filter((entry) => entry.isPeer);
  const rows = measured
    .filter((entry) => !entry.isPeer)
    .flatMap((own) =>
      peers.map((peer) => {
        const [above, below] = [summarise(own, tolerance), summarise(peer, tolerance)];
        return [
          `${own.name} ÷ ${peer.name}`,
          ...ratios(above, below),
          formatRatio(above.seconds.cold, below.seconds.first),
          above.missesBound || below.missesBound ? "not comparable: the bound is missed" : "",
        ];
      }),
    );
  return rows.length > 0 ? [layOut([["", ...RATIO_HEADINGS, "cold ÷ first", ""], ...rows])] : [];
}

function remarks(entry: Entry, outputs: readonly string[]): string[] {
  const runs = allRuns(entry);
  const absent = outputs.filter((output) => runs.some((run) => !(output in run.errors)));
  const lines = new Set([
    ...runs.flatMap((run) => run.notes ?? []),
    ...absent.map((output) => `It does not compute the ${output}.`),
    ...Object.values(entry.unsupported).map((reason) => `Unsupported: ${reason}`),
    ...(entry.failure ? [entry.failure.replaceAll("\n", "\n    ")] : []),
  ]);
  return [...lines].map((line) => `  ${entry.name}: ${line}`);
}

export function formatComparison(comparison: Comparison): string {
  const { entries, outputs, points } = comparison;
  return [
    `${describeConditions(comparison)}, ${formatCount(points)} points`,
    timeTable(comparison),
    ...peerTable(comparison),
    ...gainTable(comparison),
    ...entries.flatMap(stageTable),
    entries.flatMap((entry) => remarks(entry, outputs)).join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** How time and memory grow from each point count to the next, all else being equal. Empty for a single count. */
export function formatGrowth(comparisons: readonly Comparison[]): string {
  const tables = comparisons.flatMap((larger) => {
    const conditions = describeConditions(larger);
    const smaller = comparisons
      .filter((other) => describeConditions(other) === conditions && other.points < larger.points)
      .sort((a, b) => b.points - a.points)
      .at(0);
    if (!smaller) return [];
    const rows = larger.entries.map((entry, i) => [
      entry.name,
      ...ratios(summarise(entry, larger.tolerance), summarise(smaller.entries[i], larger.tolerance)),
      "",
    ]);
    const title = `${conditions}, ${formatCount(larger.points)} ÷ ${formatCount(smaller.points)} points`;
    return [`${title}\n\n${layOut([["", ...RATIO_HEADINGS, ""], ...rows])}`];
  });
  return tables.join("\n\n");
}
