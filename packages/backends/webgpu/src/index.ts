import { wasmBackend } from "@farfield/backend-wasm";
import { type Backend, type Device, FarfieldError, quote, type Workspace } from "@farfield/core";
import { findGpu } from "#gpu";
import { Buffers } from "./buffers.js";
import { Card } from "./card.js";
import { DeviceSum } from "./device-sum.js";

/** The options of {@link webgpuBackend}. */
export interface WebGpuBackendOptions {
  /** A device that you have already. It stays yours to destroy. By default, one that all calls share. */
  readonly device?: GPUDevice | undefined;
  /** Where the rest of the work runs. By default on WebAssembly. */
  readonly backend?: Backend | undefined;
}

/** A backend that sums pairs on a graphics card, in single precision, while the processor translates. */
export interface WebGpuBackend extends Backend {
  /** What the adapter calls itself. */
  readonly adapter: string;
  /** True if the adapter only imitates a card on the processor, which is far slower than the other backends. */
  readonly isSoftware: boolean;
  /** The same card with another backend for the rest. @internal */
  beside(backend: Backend): WebGpuBackend;
  /** Room on the card for loops that are not sums of pairs. @internal */
  buffers(): Buffers;
}

function withDevice(card: Card, workspace: Workspace): Workspace {
  const sums: DeviceSum[] = [];
  const device: Device = {
    adapter: card.adapter,
    pairs: () => sums.reduce((all, { pairs }) => all + pairs, 0),
    plan(table) {
      const sum = DeviceSum.plan(card, workspace, table);
      if (sum) sums.push(sum);
      return sum;
    },
  };
  function dispose(): void {
    for (const sum of sums) sum.dispose();
    workspace.dispose();
  }
  return { ...workspace, device, dispose };
}

const backendOf = (card: Card, host: Backend): WebGpuBackend => ({
  name: "webgpu",
  machine: host.machine,
  capacity: host.capacity,
  hasDevice: true,
  adapter: card.adapter,
  isSoftware: card.isSoftware,
  open: (threads) => withDevice(card, host.open(threads)),
  beside: (other) => backendOf(card, other),
  buffers: () => new Buffers(card),
});

/** The card of each device and of each implementation of WebGPU, until it is lost. */
const cards = new WeakMap<GPU | GPUDevice, Promise<Card>>();

async function cardOf(owner: GPU | GPUDevice): Promise<Card> {
  const isDevice = "queue" in owner;
  const known = cards.get(owner);
  const card = await known?.catch(() => undefined);
  if (card && (isDevice || !card.isLost)) return card;
  if (cards.get(owner) === known) cards.set(owner, isDevice ? Promise.resolve(new Card(owner)) : Card.open(owner));
  return cards.get(owner) as Promise<Card>;
}

/**
 * Finds a graphics card: through `navigator.gpu`, or in Node through the optional package `webgpu`. Rejects with
 * `BACKEND_UNAVAILABLE` if there is none. The backend takes tolerances down to 1e-5.
 */
export async function webgpuBackend({
  device,
  backend = wasmBackend(),
}: WebGpuBackendOptions = {}): Promise<WebGpuBackend> {
  if (device !== undefined && typeof device?.createComputePipeline !== "function")
    throw new FarfieldError(
      "INVALID_ARGUMENT",
      `device is ${quote(device)}; pass the result of adapter.requestDevice.`,
    );
  if (typeof backend?.open !== "function" || backend.cluster || backend.hasDevice) {
    const remedy = "pass nativeBackend() or wasmBackend(), and under MPI give this backend to mpiBackend";
    throw new FarfieldError("INVALID_ARGUMENT", `backend is ${quote(backend)}; ${remedy}.`);
  }
  return backendOf(await cardOf(device ?? (await findGpu())), backend);
}
