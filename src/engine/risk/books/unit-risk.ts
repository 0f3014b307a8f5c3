/** What one unit of an instrument is worth, and how that changes. */
export interface UnitRisk {
  readonly value: number;
  /** With the model held, and the forwards in proportion to the spot. */
  readonly delta: number;
  /** The derivative along each of the moves that were asked for. */
  readonly derivatives: readonly number[];
}

/** The sum of the risks, each times its weight. There is at least one. */
export function weightedSum(terms: readonly { readonly weight: number; readonly risk: UnitRisk }[]): UnitRisk {
  let [value, delta] = [0, 0];
  const derivatives = terms[0].risk.derivatives.map(() => 0);
  for (const { weight, risk } of terms) {
    value += weight * risk.value;
    delta += weight * risk.delta;
    risk.derivatives.forEach((derivative, move) => (derivatives[move] += weight * derivative));
  }
  return { value, delta, derivatives };
}
