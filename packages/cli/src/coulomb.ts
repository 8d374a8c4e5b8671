import { note } from "./messages.js";

// CODATA 2022. The first two are exact.
const ELEMENTARY_CHARGE = 1.602176634e-19;
const AVOGADRO_CONSTANT = 6.02214076e23;
const VACUUM_PERMITTIVITY = 8.8541878188e-12;
const ANGSTROM = 1e-10;

/** The energy of a mole of pairs of elementary charges 1 Å apart in vacuum: N_A·e²/(4πε₀·Å), about 1389.35 kJ. */
const KILOJOULES_PER_MOLE =
  (AVOGADRO_CONSTANT * ELEMENTARY_CHARGE ** 2) / (4 * Math.PI * VACUUM_PERMITTIVITY * ANGSTROM) / 1000;

/**
 * Prints the energy of charges in e at positions in Å, given the potential uᵢ = Σⱼ qⱼ/(4πrᵢⱼ) at each of them:
 * Σ_{i<j} qᵢqⱼ/rᵢⱼ = 2π Σ qᵢuᵢ.
 */
export function reportCoulombEnergy(charges: Float64Array, potential: Float64Array): void {
  const pairSum = 2 * Math.PI * charges.reduce((sum, charge, atom) => sum + charge * potential[atom], 0);
  const netCharge = charges.reduce((sum, charge) => sum + charge, 0);
  note(`Net charge: ${Math.round(netCharge * 1e6) / 1e6} e`);
  note(`Coulomb energy: ${(pairSum * KILOJOULES_PER_MOLE).toPrecision(12)} kJ/mol (${pairSum.toPrecision(12)} e²/Å)`);
}
