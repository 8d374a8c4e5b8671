import { type Batch, type FarfieldError, run, type Work } from "@farfield/core";
import type { Wire } from "./binding.js";
import { type Ballot, isShared, type Talk, vote } from "./vote.js";

/** A vote, and the talk that follows if it passes. */
export interface Conversation {
  isOver: boolean;
  error: FarfieldError | undefined;
}

/** A rank polls this long for the others' votes, and then naps between polls, to leave them the processor. */
const SPIN_MS = 2;
const NAP_MS = 0.05;

/** How long a process that exits with an error waits for the others to do so, before it leaves them to `mpirun`. */
const EXIT_PATIENCE_MS = 5000;

const napper = new Int32Array(new SharedArrayBuffer(4));

/** The conversations of one rank, one after another. They move on whenever it polls, so they can run beside other work. */
export class Channel {
  readonly wire: Wire;
  private readonly queue: { conversation: Conversation; steps: Talk }[] = [];
  /** When the running vote began. */
  private votingSince = Infinity;
  private lastCall: Promise<unknown> = Promise.resolve();
  /** Told only once it is waited for. */
  private untold: Conversation | undefined;

  constructor(wire: Wire) {
    this.wire = wire;
  }

  begin(ballot: Ballot, talk?: () => Talk): Conversation {
    const conversation: Conversation = { isOver: false, error: undefined };
    this.queue.push({ conversation, steps: this.steps(conversation, ballot, talk) });
    this.untold = conversation;
    this.poll();
    return conversation;
  }

  poll(): void {
    try {
      while (this.queue.length > 0 && this.wire.isIdle())
        if (this.queue[0].steps.next().done) this.queue.splice(0, 1)[0].conversation.isOver = true;
    } catch (error) {
      // The others are past the vote, and cannot be told.
      this.wire.abort(error);
    }
  }

  /** The batch that waits until all conversations are over. */
  readonly waiting: Batch = {
    cost: 0,
    runSync: () => {
      while (this.isBusy());
    },
    run: async (pace) => {
      while (this.isBusy()) if (pace.due()) await pace.pause(0);
    },
  };

  /** Throws the error of the last conversation, which must be over, if it had one. */
  conclude(): void {
    const error = this.untold?.error;
    this.untold = undefined;
    if (error) throw error;
  }

  /** One whole conversation. Ranks that name different steps get an error. */
  *talk(step: string, talk?: () => Talk): Work {
    this.begin({ step }, talk);
    yield this.waiting;
    this.conclude();
  }

  *asOne<Result>(work: Work<Result>): Work<Result> {
    let result: Result;
    try {
      result = yield* work;
    } catch (error) {
      return yield* this.fail(error);
    }
    yield* this.talk("end");
    return result;
  }

  /** `asOne` for an asynchronous job. The caller's signal cannot stop the closing vote. */
  async together<Result>(job: () => Result | Promise<Result>, last = (work: Work) => run(work)): Promise<Result> {
    let result: Result;
    try {
      result = await job();
    } catch (error) {
      await last(this.fail(error));
      throw error;
    }
    await last(this.talk("end"));
    return result;
  }

  /** Starts a call when those before it have ended, so that the conversations of two never mix. */
  inLine<Result>(call: () => Promise<Result>): Promise<Result> {
    const turn = this.lastCall.then(call);
    this.lastCall = turn.catch(() => {});
    return turn;
  }

  /** Answers the votes of the others with "exit" until they all exit too. Returns false if it gave up. */
  exit(isFailure: boolean): boolean {
    const deadline = isFailure ? performance.now() + EXIT_PATIENCE_MS : Infinity;
    for (;;) {
      const conversation = this.begin("exit");
      while (this.isBusy()) if (performance.now() > deadline) return false;
      if (!conversation.error) return true;
    }
  }

  /** Tells the others of a failure, unless they know of one already, and throws the error that all get. */
  private *fail(failure: unknown): Work<never> {
    yield this.waiting;
    this.conclude();
    if (isShared(failure)) throw failure;
    this.begin({ failure });
    yield this.waiting;
    this.conclude();
    throw failure;
  }

  private isBusy(): boolean {
    this.poll();
    if (this.votingSince < Infinity && performance.now() > this.votingSince + SPIN_MS)
      Atomics.wait(napper, 0, 0, NAP_MS);
    return this.queue.length > 0;
  }

  private *steps(conversation: Conversation, ballot: Ballot, talk: (() => Talk) | undefined): Talk {
    this.votingSince = performance.now();
    conversation.error = yield* vote(this.wire, ballot);
    this.votingSince = Infinity;
    if (talk && !conversation.error) yield* talk();
  }
}
