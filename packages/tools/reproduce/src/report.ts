import type { Experiment, Finding } from "./experiment.js";

const row = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;

/** Writes an experiment's section in Markdown, each line as soon as it is measured. Resolves to how many checks failed. */
export async function report(experiment: Experiment, isQuick: boolean, print: (text: string) => void): Promise<number> {
  const { name, authors, title, setUp } = experiment;
  print(`\n## ${authors}\n\n"${title}": \`pnpm reproduce ${name}\`.\n\n${setUp}\n`);
  print(`${row(["Quantity", "Paper", "Farfield", "Accepted"])}\n|---|---|---|---|`);
  const findings: Finding[] = [];
  for await (const finding of experiment.run(isQuick)) {
    const { quantity, paper = "", farfield, check } = finding;
    print(row([quantity, paper, farfield, check ? `${check.accepted}${check.holds ? "" : " **MISSED**"}` : ""]));
    findings.push(finding);
  }
  return findings.filter(({ check }) => check?.holds === false).length;
}
