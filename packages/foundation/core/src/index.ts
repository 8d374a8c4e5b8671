export { planStages, runStages, type Stage } from "./driver.js";
export { type ErrorCode, FarfieldError, quote } from "./errors.js";
export { IntList } from "./int-list.js";
export { adjointOf } from "./kernel/adjoint.js";
export { composeKernel, type KernelDefinition, type QuantityDefinition } from "./kernel/compose.js";
export { Field, type FieldTerm, field } from "./kernel/field.js";
export type { PairRequest, PairRoutine, Shipment } from "./kernel/pair-routines.js";
export { contributions, pairRoutine, pairRoutinesOf } from "./kernel/pair-routines.js";
export type { ScalarInput, ScalarKernel, ScalarKernelDefinition, ScalarOutput } from "./kernel/scalar-kernel.js";
export { axesOf, hessianAxesOf, scalarKernel, tensor } from "./kernel/scalar-kernel.js";
export { type AcceptanceRule, type LevelRule, type Meeting, NEGLIGIBLE, TOO_NEAR } from "./plugs/acceptance.js";
export { type Backend, copyInts, copyReals, type Extent, roundUp, type Workspace } from "./plugs/backend.js";
export { type CellTree, type Images, isCellTree, type Lattice } from "./plugs/cell.js";
export type {
  Cluster,
  Costs,
  Exchange,
  NearField,
  Part,
  PartitionRequest,
  Reduction,
  Route,
  Whole,
} from "./plugs/cluster.js";
export { placeAmong, reduced } from "./plugs/cluster.js";
export type { Device, DeviceTable } from "./plugs/device.js";
export { aspectsOf, GridOffsets, isCubeTree, offGrid } from "./plugs/grid.js";
export type { ComplexNumber, FieldShift, Kernel, PlainForm, Quantity, Scaling, Term } from "./plugs/kernel.js";
export { widthOf } from "./plugs/kernel.js";
export type { FarField, Pass, PointValues, Scheme, Setting } from "./plugs/scheme.js";
export type { BoxLists, CubeTree, GivenPoints, Interactions, PointSet, SortedPoints } from "./plugs/tree.js";
export { levelsOf, type Traversal, type Tree, type TreeBuilder } from "./plugs/tree.js";
export type { InteractionCounts } from "./sum/counts.js";
export { type Allowance, judgeSample, spreadOver } from "./sum/error-sample.js";
export { strideFor } from "./sum/frame.js";
export { gatherRoutine } from "./sum/gather-routine.js";
export { pairDataOf, sumPoints } from "./sum/near-field.js";
export { type PairData, PairTable } from "./sum/pair-table.js";
export { type Marks, marksOf, planPasses } from "./sum/passes.js";
export { planSum, type SumOptions } from "./sum/plan-sum.js";
export { allPairs, singleBox } from "./sum/single-box.js";
export type { Sum, SumSize } from "./sum/sum.js";
export { checkFinite, checkLengths, checkWhole, chooseNames, countPoints, MAX_POINTS } from "./sum/validate.js";
export { MAX_THREADS, type Mail, type TaskRunner } from "./threads/board.js";
export { type Block, cpuWorkspace, type Processor } from "./threads/cpu-workspace.js";
export { type Loaded, Pool, type Spawn, type WorkerHandle } from "./threads/pool.js";
export { Ranges } from "./threads/ranges.js";
export { workerLoop } from "./threads/worker-loop.js";
export { cached, cachedWork } from "./work/cached.js";
export { nextTurn, type Progress, type RunOptions, run, runSync } from "./work/run.js";
export type { SavedFlow, Simulation } from "./work/simulation.js";
export { type Batch, inStretches, type Milestone, type Pace, type Work, within } from "./work/work.js";
