import { readFileSync } from "node:fs";

/**
 * The most memory this process has had resident, workers included. On Linux getrusage will not do: its figure
 * survives fork and exec, so it is never below the size of the parent that holds the whole problem.
 */
export function peakBytes(): number {
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  const kibibytes = /^VmHWM:\s*(\d+) kB$/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  return Number(kibibytes) * 1024;
}
