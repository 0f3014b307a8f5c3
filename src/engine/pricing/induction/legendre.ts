// Legendre polynomials on [0, 1], scaled to be orthonormal. An order is a count of them: one more than the degree.

export const MOST_ORDER = 12;

/** With η = 2t − 1, η·L(n) = COUPLINGS[n + 1]·L(n + 1) + COUPLINGS[n]·L(n − 1). */
export const COUPLINGS = Float64Array.from({ length: 2 * MOST_ORDER + 2 }, (_, n) => n && n / Math.sqrt(4 * n * n - 1));

/** The values at t of the first `order` polynomials, or of their first or second derivatives. */
export function legendreAt(t: number, order: number, derivative = 0): number[] {
  const below = derivative > 0 ? legendreAt(t, order, derivative - 1) : undefined;
  const values = [below ? 0 : 1];
  for (let n = 0; n < order - 1; n++) {
    const extra = below ? 2 * derivative * below[n] : 0;
    values.push(((2 * t - 1) * values[n] + extra - (n && COUPLINGS[n] * values[n - 1])) / COUPLINGS[n + 1]);
  }
  return values;
}

export interface GaussPoint {
  readonly t: number;
  readonly weight: number;
}

const rules = new Map<number, readonly GaussPoint[]>();

/** Gauss's rule on [0, 1]. */
export function gaussRule(count: number): readonly GaussPoint[] {
  const rule =
    rules.get(count) ??
    Array.from({ length: count }, (_, i) => {
      let t = (1 - Math.cos((Math.PI * (i + 0.75)) / (count + 0.5))) / 2;
      for (let tries = 0; tries < 6; tries++) t -= legendreAt(t, count + 1)[count] / legendreAt(t, count + 1, 1)[count];
      return { t, weight: 1 / legendreAt(t, count).reduce((sum, value) => sum + value * value, 0) };
    });
  rules.set(count, rule);
  return rule;
}

const correlations = new Map<number, Float64Array>();

/** At (m·order + n)·2·order + k, the coefficient of L(k) in the function d ↦ ∫ L(m)(t)·L(n)(t + d) dt. */
export function correlationsOf(order: number): Float64Array {
  const known = correlations.get(order);
  if (known) return known;
  const table = new Float64Array(2 * order ** 3);
  for (const lag of gaussRule(2 * order)) {
    const atLag = legendreAt(lag.t, 2 * order);
    const sums = new Float64Array(order * order);
    for (const { t, weight } of gaussRule(order)) {
      const [first, second] = [0, lag.t].map((shift) => legendreAt(t * (1 - lag.t) + shift, order));
      for (let i = 0; i < sums.length; i++) sums[i] += weight * first[Math.floor(i / order)] * second[i % order];
    }
    for (let i = 0; i < table.length; i++)
      table[i] += lag.weight * (1 - lag.t) * sums[Math.floor(i / (2 * order))] * atLag[i % (2 * order)];
  }
  correlations.set(order, table);
  return table;
}
