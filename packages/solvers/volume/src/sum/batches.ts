import { type Batch, type Work, within } from "@farfield/core";

/** Work in JavaScript on the calling thread, as a batch. */
export const inJavaScript = (count: number, cost: number, task: (index: number) => void): Batch => ({
  cost,
  runSync() {
    for (let index = 0; index < count; index++) task(index);
  },
  async run(pace) {
    for (let index = 0; index < count; index++) {
      task(index);
      if (index % 16 === 0 && pace.due()) await pace.pause(index / count);
    }
  },
});

/** The driver wants its batches at once, but building their tables is work. This hands out stand-ins, and then fills them. */
export class Promised {
  private readonly pending: (() => Work)[] = [];

  batch(plan: () => Work<Batch[]>): Batch {
    let inner: Batch[] = [];
    const cost = () => inner.reduce((sum, batch) => sum + batch.cost, 0);
    this.pending.push(function* () {
      inner = yield* plan();
    });
    return {
      get cost() {
        return cost();
      },
      runSync() {
        for (const batch of inner) batch.runSync();
      },
      async run({ due, pause }) {
        let spent = 0;
        for (const batch of inner) {
          await batch.run({ due, pause: (done) => pause((spent + done * batch.cost) / cost()) });
          spent += batch.cost;
        }
      },
    };
  }

  *fill(): Work {
    const { length } = this.pending;
    for (const [index, plan] of this.pending.splice(0).entries()) {
      yield { stage: "tables", from: index / length, to: (index + 1) / length };
      yield* within(index / length, (index + 1) / length, plan());
    }
  }
}
