/** Continuously compounded zero rates, in order of time. One point is a flat curve. */
export type ZeroCurve = readonly { readonly years: number; readonly rate: number }[];

/** Flat before the first point and after the last, with log-linear discount factors between. */
export function zeroRate(curve: ZeroCurve, years: number): number {
  if (years <= curve[0].years) return curve[0].rate;
  if (years >= curve[curve.length - 1].years) return curve[curve.length - 1].rate;
  return interpolate(curve, years, (point) => point.rate * point.years) / years;
}

export const flatCurve = (rate: number): ZeroCurve => [{ years: 1, rate }];

/** Linear between the knots, and along the nearest two beyond them. */
export function interpolate<Knot extends { readonly years: number }>(
  knots: readonly Knot[],
  years: number,
  valueOf: (knot: Knot) => number,
): number {
  if (knots.length === 1) return valueOf(knots[0]);
  let next = 1;
  while (next < knots.length - 1 && knots[next].years < years) next++;
  const [left, right] = [knots[next - 1], knots[next]];
  const share = (years - left.years) / (right.years - left.years);
  return (1 - share) * valueOf(left) + share * valueOf(right);
}
