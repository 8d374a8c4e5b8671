import { FarfieldError } from "@farfield/core";
import { DRIVER_ADVICE } from "#gpu";
import { unavailable } from "./unavailable.js";

/** Software adapters that do not call themselves fallbacks. */
const SOFTWARE = /swiftshader|llvmpipe|lavapipe|basic render/i;

const FILTERS = ["validation", "internal", "out-of-memory"] as const;

/** A device, with its compiled shaders and its fate. @internal */
export class Card {
  readonly device: GPUDevice;
  readonly adapter: string;
  readonly isSoftware: boolean;
  private readonly pipelines = new Map<string, GPUComputePipeline>();
  private loss: FarfieldError | undefined;

  constructor(device: GPUDevice, info: Partial<GPUAdapterInfo> | undefined = device.adapterInfo) {
    const { vendor, architecture, description, isFallbackAdapter } = info ?? {};
    this.device = device;
    this.adapter = description || [vendor, architecture].filter(Boolean).join(" ") || "an unnamed adapter";
    this.isSoftware = Boolean(isFallbackAdapter) || SOFTWARE.test([architecture, info?.device, description].join(" "));
    void device.lost.then(({ reason, message }) => {
      this.loss = lost(message || reason);
    });
  }

  static async open(gpu: GPU): Promise<Card> {
    const adapter = await gpu.requestAdapter({ powerPreference: "high-performance" });
    if (!adapter) throw unavailable(`no adapter was found; ${DRIVER_ADVICE}`);
    const device = await adapter.requestDevice().catch((cause) => {
      throw unavailable(`the adapter gives no device (${cause?.message}); ${DRIVER_ADVICE}`, cause);
    });
    return new Card(device, adapter.info);
  }

  get isLost(): boolean {
    return this.loss !== undefined;
  }

  pipelineFor(code: string): GPUComputePipeline {
    const { device } = this;
    const pipeline =
      this.pipelines.get(code) ??
      device.createComputePipeline({
        layout: "auto",
        compute: { module: device.createShaderModule({ code }), entryPoint: "main" },
      });
    this.pipelines.set(code, pipeline);
    return pipeline;
  }

  /**
   * Makes some calls, of which the last starts a wait. WebGPU throws for almost nothing, and a lost device only ignores
   * its work, so this is where every failure becomes an error.
   */
  async attempt(calls: () => Promise<void>): Promise<void> {
    if (this.loss) throw this.loss;
    for (const filter of FILTERS) this.device.pushErrorScope(filter);
    const waiting = (async () => calls())();
    const scopes = FILTERS.map(() => this.device.popErrorScope().catch(() => null));
    const [[outcome], [memory, ...faults]] = await Promise.all([Promise.allSettled([waiting]), Promise.all(scopes)]);
    if (this.loss) throw this.loss;
    if (memory)
      throw new FarfieldError(
        "LIMIT_EXCEEDED",
        'The graphics card is out of memory; use fewer points, or the backend "auto".',
      );
    const fault = faults.find(Boolean);
    if (fault)
      throw unavailable(`the graphics card refused its work (${fault.message.split("\n")[0]}); update its driver`);
    if (outcome.status === "rejected") throw lost(outcome.reason?.message, outcome.reason);
  }
}

const lost = (reason: string, cause?: unknown) =>
  new FarfieldError(
    "DEVICE_LOST",
    `The graphics card was lost (${reason.split("\n")[0].replace(/\.$/, "")}); make the plan or the call again with a new backend, or use the backend "auto".`,
    { cause },
  );
