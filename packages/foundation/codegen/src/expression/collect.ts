import { type Expression, factorsOf, power, product, splitCoefficient, sum } from "./expression.js";
import { Tier, tierOf } from "./inspect.js";

/** Multiplies out the sums that hold more than the distance. */
function expand(expression: Expression): readonly Expression[] {
  if (expression.kind === "sum" && tierOf(expression) > Tier.radial) return expression.terms.flatMap(expand);
  const open = factorsOf(expression).powers.find(
    ({ base, exponent }) => base.kind === "sum" && exponent === 1 && tierOf(base) > Tier.radial,
  );
  if (!open) return [expression];
  return expand(open.base).flatMap((term) => expand(product(term, expression, power(open.base, -1))));
}

/** What can be taken out of a term: its radial factors as a whole, and each other factor singly. */
function factorsToShare(term: Expression): Expression[] {
  const { powers } = factorsOf(term);
  const radial = powers.filter(({ base }) => tierOf(base) === Tier.radial);
  const others = powers.filter(({ base }) => tierOf(base) !== Tier.radial);
  const shared = others.map(({ base, exponent }) => power(base, Math.sign(exponent)));
  return radial.length ? [product(...radial.map(({ base, exponent }) => power(base, exponent))), ...shared] : shared;
}

/** The sum with its commonest coefficient taken out, so that multiples of one sum become one expression. */
function normalised(terms: readonly Expression[]): Expression {
  const parts = terms.map(splitCoefficient).sort(([, a], [, b]) => a.rank - b.rank);
  const votes = (coefficient: number) => parts.filter(([other]) => Math.abs(other) === Math.abs(coefficient)).length;
  const [common] = parts.reduce((best, part) => (votes(part[0]) > votes(best[0]) ? part : best));
  return product(common, sum(...parts.map(([coefficient, rest]) => product(coefficient / common, rest))));
}

/** Horner's rule in many variables: takes out the factor that most terms have, again and again. */
function horner(terms: readonly Expression[]): Expression {
  const groups: Expression[] = [];
  for (let rest = terms; rest.length > 0; ) {
    const owners = new Map<Expression, Expression[]>();
    for (const term of rest) {
      for (const factor of factorsToShare(term)) owners.set(factor, [...(owners.get(factor) ?? []), term]);
    }
    const [factor, group = []] =
      [...owners].sort(([a, x], [b, y]) => y.length - x.length || tierOf(a) - tierOf(b) || a.rank - b.rank)[0] ?? [];
    if (group.length < 2) return normalised([...groups, ...rest]);
    groups.push(product(factor, horner(group.map((term) => product(term, power(factor, -1))))));
    rest = rest.filter((term) => !group.includes(term));
  }
  return normalised(groups);
}

/**
 * The sum of the terms, arranged for few multiplications: Σ dᵢδᵢ/r³ becomes (d·δ)/r³.
 * `multiplyOut` finds more to share, but suits only terms that are polynomials in δ, such as a radial kernel's.
 */
export function collect(terms: readonly Expression[], multiplyOut: boolean): Expression {
  const coefficients = new Map<Expression, number>();
  for (const term of multiplyOut ? terms.flatMap(expand) : terms) {
    const [coefficient, rest] = splitCoefficient(term);
    const [before, after] = [coefficients.get(rest) ?? 0, (coefficients.get(rest) ?? 0) + coefficient];
    // What is left when multiples of π cancel is rounding.
    coefficients.set(rest, Math.abs(after) < 1e-15 * Math.abs(before) ? 0 : after);
  }
  const kept = [...coefficients].filter(([, coefficient]) => coefficient !== 0);
  return kept.length ? horner(kept.map(([rest, coefficient]) => product(coefficient, rest))) : sum();
}
