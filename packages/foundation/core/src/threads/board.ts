/** Runs one task of a compiled routine. */
export type TaskRunner = (task: number, thread: number, values: Float64Array) => void;

/** The most threads that a job can use. */
export const MAX_THREADS = 256;
const MAX_ARGUMENTS = 32;

/**
 * The words of the board, on which the calling thread posts one batch at a time. Tasks are claimed by ticket.
 * Tickets only ever rise, so a worker that wins a ticket below an `END` it has read knows that the batch is still up.
 */
export const NEXT = 0;
export const DONE = 16;
export const END = 32;
/** The ticket of the batch's task 0. */
export const BASE = 33;
export const ROUTINE = 34;
export const THREADS = 35;
/** How many routines have been sent to each worker. */
export const MAIL = 36;
/** Rises whenever a sleeping worker has something new to look at. */
export const BELL = 37;
/** Thread t has a flag at `BUSY + LINE * t`, raised while it may hold a ticket. */
export const BUSY = 48;
export const LINE = 16;

const WORDS = BUSY + LINE * MAX_THREADS;

/** The memory that the threads of a pool share. */
export class Board {
  readonly buffer: SharedArrayBuffer;
  readonly words: Int32Array;
  /** The arguments of the batch. */
  readonly values: Float64Array;

  constructor(buffer = new SharedArrayBuffer(4 * WORDS + 8 * MAX_ARGUMENTS)) {
    this.buffer = buffer;
    this.words = new Int32Array(buffer, 0, WORDS);
    this.values = new Float64Array(buffer, 4 * WORDS);
  }

  /** Wins the next task below the ticket `end` and returns its number, or returns −1 if none is left. */
  claim(end: number): number {
    for (;;) {
      const ticket = Atomics.load(this.words, NEXT);
      if (((end - ticket) | 0) <= 0) return -1;
      if (Atomics.compareExchange(this.words, NEXT, ticket, ticket + 1) === ticket) {
        return (ticket - Atomics.load(this.words, BASE)) | 0;
      }
    }
  }

  ring(): void {
    Atomics.add(this.words, BELL, 1);
    Atomics.notify(this.words, BELL);
  }

  /** Waits until a word no longer holds `value`: briefly awake, since batches follow each other closely, then asleep. */
  awaitChange(word: number, value: number, milliseconds: number): void {
    for (let spin = 0; spin < 20_000; spin++) if (Atomics.load(this.words, word) !== value) return;
    if (milliseconds > 0) Atomics.wait(this.words, word, value, milliseconds);
  }
}

/** What a pool sends to a worker: first its place, then each routine in a form that its backend can link. */
export type Mail<Module> = { board: SharedArrayBuffer; thread: number } | { module: Module };
