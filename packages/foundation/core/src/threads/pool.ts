import { FarfieldError } from "../errors.js";
import { nextTurn } from "../work/run.js";
import type { Pace } from "../work/work.js";
import {
  BASE,
  Board,
  BUSY,
  DONE,
  END,
  LINE,
  MAIL,
  type Mail,
  NEXT,
  ROUTINE,
  type TaskRunner,
  THREADS,
} from "./board.js";

/** A thread that runs `workerLoop` and does not keep the process alive. */
export interface WorkerHandle<Module> {
  post(mail: Mail<Module>): void;
  terminate(): void;
}

/** Starts a worker. `onDeath` is called when it has stopped, for whatever reason. */
export type Spawn<Module> = (onDeath: (cause: unknown) => void) => WorkerHandle<Module>;

/** A routine, compiled: callable on this thread, and in a form that can be sent to others. */
export interface Loaded<Module> {
  readonly module: Module;
  readonly runner: TaskRunner;
}

/** The workers of one backend. The calling thread works too, so a job on n threads uses n − 1 of them. */
export class Pool<Module> {
  private readonly spawn: Spawn<Module>;
  private readonly board = new Board();
  /** By thread number, from 1. */
  private readonly workers = new Map<number, WorkerHandle<Module>>();
  private readonly mailed = new Map<Module, number>();
  /** How long the calling thread may sleep at a time. A page's own thread may not at all. */
  private readonly napMs = "document" in globalThis && globalThis.process?.versions?.node === undefined ? 0 : 2;
  private occupied = false;
  private death: FarfieldError | undefined;

  constructor(spawn: Spawn<Module>) {
    this.spawn = spawn;
  }

  /** Starts the workers that are missing. Nobody waits for them: they join in when they are ready. */
  grow(threads: number): void {
    for (let thread = 1; thread < threads; thread++) {
      if (this.workers.has(thread)) continue;
      const worker = this.spawn((cause) => {
        if (this.workers.get(thread) !== worker) return;
        this.workers.delete(thread);
        Atomics.store(this.board.words, BUSY + LINE * thread, 0);
        const message = `Worker thread ${thread} died during the job; run it again, or set threads to 1 if this repeats.`;
        if (this.occupied) this.death = new FarfieldError("WORKER_DIED", message, { cause });
      });
      this.workers.set(thread, worker);
      worker.post({ board: this.board.buffer, thread });
      for (const module of this.mailed.keys()) worker.post({ module });
    }
  }

  /** Ends all workers. No batch may be running. */
  close(): void {
    for (const worker of this.workers.values()) worker.terminate();
    this.workers.clear();
  }

  async run(routine: Loaded<Module>, values: Float64Array, tasks: number, threads: number, pace: Pace): Promise<void> {
    while (this.occupied) await pace.pause(0);
    this.grow(threads);
    const { board } = this;
    const end = this.post(routine.module, values, tasks, threads);
    this.occupied = true;
    try {
      for (;;) {
        const task = board.claim(end);
        if (task >= 0) routine.runner(task, 0, values);
        const done = task >= 0 ? (Atomics.add(board.words, DONE, 1) + 1) | 0 : Atomics.load(board.words, DONE);
        if (done === end) return;
        if (task < 0) board.awaitChange(DONE, done, this.napMs);
        if (pace.due()) await pace.pause(1 - ((end - done) | 0) / tasks);
        if (this.death) throw this.death;
      }
    } catch (error) {
      await this.withdraw(end);
      throw error;
    } finally {
      this.occupied = false;
      this.death = undefined;
    }
  }

  /** Puts a batch on the board and returns the ticket after its last. */
  private post(module: Module, values: Float64Array, tasks: number, threads: number): number {
    const { words } = this.board;
    let routine = this.mailed.get(module);
    if (routine === undefined) {
      routine = this.mailed.size;
      this.mailed.set(module, routine);
      for (const worker of this.workers.values()) worker.post({ module });
      Atomics.store(words, MAIL, this.mailed.size);
    }
    const base = Atomics.load(words, END);
    this.board.values.set(values);
    Atomics.store(words, BASE, base);
    Atomics.store(words, ROUTINE, routine);
    Atomics.store(words, THREADS, threads);
    Atomics.store(words, END, base + tasks);
    this.board.ring();
    return (base + tasks) | 0;
  }

  /** Takes back the unclaimed tasks and waits for the running ones, so that their memory can be freed. */
  private async withdraw(end: number): Promise<void> {
    const { words } = this.board;
    Atomics.store(words, NEXT, end);
    while ([...this.workers.keys()].some((thread) => Atomics.load(words, BUSY + LINE * thread))) await nextTurn();
    Atomics.store(words, DONE, end);
  }
}
