import { FarfieldError } from "@farfield/core";
import type { Request } from "./request.js";

const PAUSE_EVERY_MS = 20;

/** Keeps the residual history, reports progress, and says when to stop. */
export class Monitor {
  readonly history: number[] = [];
  /** ‖b‖, which residuals are measured against. */
  reference = 1;
  readonly #request: Request;
  #fraction = 0;
  #lastPause = performance.now();

  constructor(request: Request) {
    this.#request = request;
  }

  get iterations(): number {
    return Math.max(0, this.history.length - 1);
  }

  get converged(): boolean {
    return this.history[this.iterations] <= this.#request.tolerance;
  }

  get exhausted(): boolean {
    return this.iterations >= this.#request.maxIterations;
  }

  throwIfAborted(): void {
    const { signal } = this.#request;
    if (signal?.aborted)
      throw new FarfieldError("ABORTED", "The solve was aborted by its signal.", { cause: signal.reason });
  }

  /** Notes the norm of the residual after one more iteration. True if the method should stop. */
  async record(norm: number): Promise<boolean> {
    const { tolerance, onProgress } = this.#request;
    const residual = norm / this.reference;
    this.history.push(residual);
    const [start] = this.history;
    const won = this.converged ? 1 : Math.log(start / residual) / Math.log(start / tolerance);
    if (won > this.#fraction) this.#fraction = Math.min(1, won);
    onProgress?.({ iteration: this.iterations, residual, fraction: this.#fraction });
    // Awaiting a synchronous operator gives no turn to the timer or the event that would fire the signal.
    if (performance.now() - this.#lastPause > PAUSE_EVERY_MS) {
      await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
      this.#lastPause = performance.now();
    }
    this.throwIfAborted();
    return this.converged || this.exhausted;
  }

  /** Replaces the last estimate by the norm of the true residual. */
  correct(norm: number): void {
    this.history[this.iterations] = norm / this.reference;
  }
}
