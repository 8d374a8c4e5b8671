// Compiled by a test, and never run.
import * as flat from "d3-force";
import * as spatial from "d3-force-3d";
import { forceManyBody } from "../dist/index.js";

interface Person extends flat.SimulationNodeDatum {
  weight: number;
}

const people: Person[] = [];
const weighted = forceManyBody<Person>().strength(({ weight }) => -weight);
flat.forceSimulation(people).force("charge", weighted).force("plain", forceManyBody());
spatial.forceSimulation(people, 3).force("charge", weighted);
export const asTheirs: flat.ForceManyBody<Person> = weighted;
// @ts-expect-error: a person has no mass.
forceManyBody<Person>().strength(({ mass }) => mass);
