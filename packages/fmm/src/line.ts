import { type Cluster, FarfieldError } from "@farfield/core";

/** What holds a workspace. */
interface Resource {
  dispose(): void;
}

/** WebAssembly memory is not collected with the objects that use it. */
const forgotten = new FinalizationRegistry<Resource>((resource) => resource.dispose());

/** Runs the calls to a resource one after another, and frees it after the last: once closed, or forgotten. */
export class Line {
  private last = Promise.resolve();
  private isOpen = true;
  private readonly resource: Resource;
  private readonly refusal: string;
  private readonly cluster: Cluster | undefined;

  /** `refusal` is the message for a call that comes too late. */
  constructor(resource: Resource, refusal: string, cluster?: Cluster) {
    [this.resource, this.refusal, this.cluster] = [resource, refusal, cluster];
    forgotten.register(this, resource, this);
  }

  /** `start` checks the arguments at once, and the call that it returns runs when those before have ended. */
  async join<Value>(start: () => () => Promise<Value>): Promise<Value> {
    let call: () => Promise<Value>;
    try {
      call = start();
      if (!this.isOpen) throw new FarfieldError("PLAN_DISPOSED", this.refusal);
    } catch (error) {
      if (!this.cluster) throw error;
      call = () => Promise.reject(error);
    }
    const turn = this.cluster?.inTurn(call) ?? this.last.then(call);
    // Pending calls keep the line alive, even if the caller has let go of it.
    const keepLine = () => void this;
    this.last = turn.then(keepLine, keepLine);
    return turn;
  }

  close(): void {
    this.isOpen = false;
    forgotten.unregister(this);
    this.last = this.last.then(() => this.resource.dispose());
  }
}
