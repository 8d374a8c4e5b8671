import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Turns Ctrl-C and its kin into an abort, so that a job can clean up. A second signal ends the process at once. */
export class Interruption {
  /** The status that a shell reports for the signal, once one has come. */
  exitStatus: number | undefined;
  /** Whether the first signal ends the process too, right after the abort. A rank cannot wait for others that may be dead. */
  isFinal = false;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;

  readonly #onSignal = (name: (typeof SIGNALS)[number]): void => {
    this.exitStatus = 128 + constants.signals[name];
    this.dispose();
    this.#controller.abort();
    if (this.isFinal) process.kill(process.pid, name);
  };

  constructor() {
    for (const name of SIGNALS) process.on(name, this.#onSignal);
  }

  dispose(): void {
    for (const name of SIGNALS) process.off(name, this.#onSignal);
  }
}
