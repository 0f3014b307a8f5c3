import { Matrix, solve } from "ml-matrix";
import { logRatio } from "../numerics/log-ratio";
import type { Slice } from "../quotes/chain";

export interface AtTheMoney {
  /** The implied volatility at the forward. */
  readonly vol: number;
  /** Its slope there, in ln(strike / forward). */
  readonly skew: number;
}

/** `scale · years ^ exponent`. */
export interface PowerLaw {
  readonly scale: number;
  readonly exponent: number;
}

/** In deviations of the log return: wide enough to average out ticks, and narrow enough for a parabola to fit. */
const WINDOW = 0.4;
const FEWEST_POINTS = 3;

/**
 * Reads a smile at the forward, from a parabola through the quotes near it. `vols` holds one value for each quote,
 * so that the market and a model are read alike. Undefined unless quotes lie on both sides of the forward.
 */
export function atTheMoney({ quotes, forward, years }: Slice, vols: readonly number[]): AtTheMoney | undefined {
  const points = quotes
    .map(({ strike }, index) => ({ moneyness: logRatio(strike, forward), vol: vols[index] }))
    .filter(({ vol }) => vol > 0)
    .sort((a, b) => Math.abs(a.moneyness) - Math.abs(b.moneyness));
  const below = points.findIndex(({ moneyness }) => moneyness <= 0);
  const above = points.findIndex(({ moneyness }) => moneyness >= 0);
  if (below < 0 || above < 0) return undefined;

  const deviation = points[0].vol * Math.sqrt(years);
  const fewest = Math.max(FEWEST_POINTS, below + 1, above + 1);
  const near = points.filter(({ moneyness }, rank) => rank < fewest || Math.abs(moneyness) <= WINDOW * deviation);
  if (new Set(near.map(({ moneyness }) => moneyness)).size < FEWEST_POINTS) return undefined;

  const [vol, slope] = fitPolynomial(
    near.map(({ moneyness }) => moneyness / deviation),
    near.map((point) => point.vol),
    2,
  );
  return { vol, skew: slope / deviation };
}

/** Each quote's ln(strike / forward), in deviations of the log return at the quote nearest the forward. */
export function standardMoneyness({ quotes, forward, years }: Slice): number[] {
  const moneyness = quotes.map(({ strike }) => logRatio(strike, forward));
  const nearest = moneyness.reduce(
    (best, value, index) => (Math.abs(value) < Math.abs(moneyness[best]) ? index : best),
    0,
  );
  return moneyness.map((value) => value / (quotes[nearest].impliedVol * Math.sqrt(years)));
}

/** Least squares in logarithms. Undefined for fewer than three values, or unless all have the same sign. */
export function fitPowerLaw(years: readonly number[], values: readonly number[]): PowerLaw | undefined {
  const sign = Math.sign(values[0]);
  if (values.length < FEWEST_POINTS || !values.every((value) => sign * value > 0)) return undefined;
  const [logScale, exponent] = fitPolynomial(
    years.map(Math.log),
    values.map((value) => Math.log(sign * value)),
    1,
  );
  return { scale: sign * Math.exp(logScale), exponent };
}

export function powerLawAt({ scale, exponent }: PowerLaw, years: number): number {
  return scale * years ** exponent;
}

/** Coefficients, from the constant up. */
function fitPolynomial(xs: readonly number[], ys: readonly number[], degree: number): number[] {
  const powers = new Matrix(xs.map((x) => Array.from({ length: degree + 1 }, (_, power) => x ** power)));
  return solve(powers, Matrix.columnVector([...ys])).to1DArray();
}
