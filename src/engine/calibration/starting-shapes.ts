import type { Shape } from "../models/family";
import { clamp } from "../numerics/clamp";
import { logRatio } from "../numerics/log-ratio";
import type { Slice } from "../quotes/chain";

/** The level and slope at the money of a line through the smile, weighted toward the money. */
function smileLine({ quotes, forward, years }: Slice): { vol: number; slope: number } {
  const points = quotes.map(({ strike, impliedVol }) => {
    const x = logRatio(strike, forward);
    return { x, vol: impliedVol, weight: 1 / (1 + (x / impliedVol) ** 2 / years) ** 2 };
  });
  const total = points.reduce((sum, { weight }) => sum + weight, 0);
  const mean = (of: (point: (typeof points)[number]) => number): number =>
    points.reduce((sum, point) => sum + point.weight * of(point), 0) / total;
  const [x, vol] = [mean((point) => point.x), mean((point) => point.vol)];
  const spread = mean((point) => (point.x - x) ** 2);
  const slope = points.length > 1 && spread > 0 ? mean((point) => (point.x - x) * point.vol) / spread : 0;
  return { vol: clamp(vol - slope * x, vol / 2, 2 * vol), slope };
}

/** A smile's slope gives the skewness (Gram–Charlier), but says little of the tails, so several weights are tried. */
function shapeOf(slice: Slice, tailWeight: number): Shape {
  const { vol, slope } = smileLine(slice);
  const skewness = clamp(6 * slope * Math.sqrt(slice.years), -2.5, 2.5);
  return {
    years: slice.years,
    variance: vol * vol,
    skewness,
    excessKurtosis: tailWeight * (0.5 + 1.5 * skewness ** 2),
  };
}

/** Each is a place among the expiries, from 0 to 1, and a weight for the tails. */
const TRIALS = [
  [0.6, 1],
  [0.15, 1],
  [1, 1],
  [0.6, 5],
  [0.15, 0.3],
  [1, 0.3],
];

/** Shapes of the return read off the market, most promising first. They depend on nothing else, so nor does the fit. */
export function startingShapes(slices: readonly Slice[]): Shape[] {
  return TRIALS.map(([place, tailWeight]) => shapeOf(slices[Math.round(place * (slices.length - 1))], tailWeight));
}
