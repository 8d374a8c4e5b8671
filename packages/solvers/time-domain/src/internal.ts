/**
 * What Farfield's own applications and experiments look into. It may change in any release.
 *
 * @module
 * @internal
 */

export * from "./convolution/internal.js";
export { Admittance } from "./liners/admittance.js";
export { inUnitsOf, readImpedance } from "./liners/impedance.js";
export { gridAround, nodeCountOf, writeNodes } from "./marching/fast/grid.js";
export { Relay } from "./marching/fast/relay.js";
export { Boxes, routesOf } from "./marching/fast/routes.js";
export { Field } from "./marching/field/field.js";
export { LAG, LEVEL, numbers, TARGET_LENGTH, valueFactors } from "./marching/field/kernel.js";
export { Sources } from "./marching/field/sources.js";
export { Frame } from "./marching/frame.js";
export { BLOCK } from "./marching/heuristics.js";
export { Marcher } from "./marching/march.js";
export { Model } from "./marching/model.js";
export { treeOn } from "./marching/panels.js";
export { readMach, readSettings } from "./marching/settings.js";
export { System } from "./marching/system.js";
export { rigidWall } from "./marching/wall.js";
export { dampedScheme } from "./temporal/usual.js";
export { wallOf } from "./walls/wall-of.js";
