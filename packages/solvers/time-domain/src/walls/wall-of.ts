import { expect } from "@farfield/fmm/internal";
import { pointAt } from "@farfield/mesh/internal";
import { Admittance } from "../liners/admittance.js";
import { inUnitsOf } from "../liners/impedance.js";
import type { Model } from "../marching/model.js";
import { rigidWall, type Wall } from "../marching/wall.js";
import { conventionalDrive, isAcrossFlow, linerDrive } from "./conditions.js";
import { Differences } from "./differences.js";
import { type DrivenPanel, drivenWall } from "./driven-wall.js";

/** For each element, the number of its liner, or −1. */
function ownersOf({ settings, frame, panels: { count, centers, originals } }: Model): Int32Array {
  const owners = new Int32Array(count).fill(-1);
  const centerOf = (panel: number) => frame.pointOf(pointAt(centers, panel)) as [number, number, number];
  for (const [index, { elements }] of settings.liners.entries()) {
    const own = typeof elements === "function" ? originals.filter((_, at) => elements(...centerOf(at))) : elements;
    const path = `liners[${index}].elements`;
    expect(own.length > 0, `The number of ${path}`, 0, "choose at least one, or leave the liner out");
    for (const element of own) {
      const owner = owners[element];
      expect(owner !== undefined, `One of ${path}`, element, `the ${count} elements are numbered from 0`);
      expect(owner < 0, `One of ${path}`, element, `it is in liners[${owner}] already, so choose it once`);
      owners[element] = index;
    }
  }
  return owners;
}

/** The wall that a march's `liners` and `wall` describe. */
export function wallOf(model: Model): Wall {
  const { liners, wall, timeStep } = model.settings;
  if (liners.length === 0 && wall === "zero-energy-flux") return rigidWall;
  const admittances = liners.map(({ impedance }, index) => {
    const admittance = new Admittance(inUnitsOf(timeStep, impedance));
    const [path, remedy] = [`The size of liners[${index}].impedance`, "give a positive resistance, mass or weight"];
    expect(admittance.gain < Infinity, path, 1 / admittance.gain, remedy);
    return admittance;
  });
  const [owners, differences] = [ownersOf(model), new Differences(model)];
  const direct = new Admittance({ resistance: 1, mass: 0, poles: [], pairs: [] });
  const partsOf = (element: number, panel: number): DrivenPanel[] => {
    const owner = owners[element];
    if (owner >= 0) {
      const drive = linerDrive(model, differences, panel, liners[owner].condition === "full");
      return [{ ...drive, admittance: admittances[owner] }];
    }
    const hasFlux = wall === "conventional" && isAcrossFlow(model, panel);
    return hasFlux ? [{ ...conventionalDrive(model, differences, panel), admittance: direct }] : [];
  };
  return drivenWall([...model.panels.originals].flatMap(partsOf));
}
