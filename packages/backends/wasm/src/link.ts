import type { TaskRunner } from "@farfield/core";

/** A compiled routine in the form that can be sent to a worker. */
export interface WasmModule {
  readonly code: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
}

/** Makes a routine callable on this thread. */
export function link({ code, memory }: WasmModule): TaskRunner {
  const run = new WebAssembly.Instance(code, { env: { memory } }).exports.run as (...values: number[]) => void;
  const list = new Array<number>(run.length).fill(0);
  return (task, thread, values) => {
    list[0] = task;
    list[1] = thread;
    for (let index = 2; index < list.length; index++) list[index] = values[index - 2];
    run(...list);
  };
}
