// The routines that are compiled when this package is built.
import type { Routine } from "@farfield/codegen";
import { productsRoutine } from "./tables/products.js";

export const routines: Routine[] = [productsRoutine];
