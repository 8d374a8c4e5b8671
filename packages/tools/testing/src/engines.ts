// MPI and WebGPU, which a machine may lack. With FARFIELD_SKIP_NOTHING set, their tests then fail and are not skipped.
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

const isRequired = Boolean(process.env.FARFIELD_SKIP_NOTHING);

const runs = (command: string, flag: string) => spawnSync(command, [flag]).status === 0;

/** Whether tests of MPI are to run. */
export const hasMpi = (): boolean =>
  isRequired || (runs("mpirun", "--version") && runs(process.env.MPICC || "mpicc", "--version"));

/** Open MPI on one machine: any number of ranks, as any user, over shared memory and loopback only. */
export const LOCAL_MPI = {
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
  OMPI_MCA_rmaps_base_oversubscribe: "1",
  PRTE_MCA_rmaps_default_mapping_policy: ":oversubscribe",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self,vader",
  OMPI_MCA_oob_tcp_if_include: "127.0.0.0/8",
};

/** How a job ended. */
export interface Ending {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Starts a Node program on some ranks of this machine. */
export function mpirun(
  ranks: number,
  args: readonly string[],
  { cwd, env }: { cwd?: string; env?: Record<string, string> } = {},
): { child: ChildProcessWithoutNullStreams; ended: Promise<Ending> } {
  const options = { cwd, env: { ...process.env, ...LOCAL_MPI, ...env } };
  const child = spawn("mpirun", ["-n", `${ranks}`, process.execPath, ...args], options);
  const text = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (chunk) => {
      text[name] += chunk;
    });
  }
  const ended = new Promise<Ending>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, ...text }));
  });
  return { child, ended };
}

/** Where Debian's Chromium keeps SwiftShader, a Vulkan driver that runs on the processor. */
const SWIFTSHADER = "/usr/lib/chromium/vk_swiftshader_icd.json";

/** Whether tests of WebGPU are to run. Unless a driver has been named, this process and its children get SwiftShader. */
export async function hasWebGpu(open: () => Promise<unknown>): Promise<boolean> {
  if (existsSync(SWIFTSHADER)) process.env.VK_ICD_FILENAMES ??= SWIFTSHADER;
  return (
    isRequired ||
    open().then(
      () => true,
      (error) => (error.code === "BACKEND_UNAVAILABLE" ? false : Promise.reject(error)),
    )
  );
}
