// Between a fit's weights and the model's own parameters.
import { ADDITIVE, type Additive, kindsOf, totalsBetween } from "../../models/families/additive";
import { formatModel } from "../../models/format-model";
import { type JumpKind, meanSquare } from "../../models/laws/gamma-jumps";
import { type Blocks, runningSums, total } from "../../numerics/running-sums";
import type { Grid } from "./grid";

/** A cell holds 32,767 characters, and a market adds its curves to the model. */
const LONGEST_TEXT = 24_000;
/** Of the variance up to the period's end: how far rounding may move a weight, unless the text is then too long. */
const ROUNDING = 5e-7;
/** A weight this much smaller again is left out. */
const NEGLIGIBLE = 0.3;
const SIGMA_DIGITS = 6;

type Kinds = Pick<Additive, "muJ" | "shape">;

/** From the largest fall to the largest rise. */
export function listKinds({ kinds }: Grid): Kinds {
  const sorted = [...kinds].sort((a, b) => a.mean - b.mean);
  const shapes = sorted.map(({ shape }) => shape);
  return { muJ: sorted.map(({ mean }) => mean), shape: new Set(shapes).size === 1 ? [shapes[0]] : shapes };
}

/** The place of the kind on the same side that is nearest in size and then in shape, or −1. */
function nearest(kinds: readonly JumpKind[], { mean, shape }: JumpKind): number {
  const distances = kinds.map((kind) =>
    kind.mean * mean > 0 ? Math.abs(Math.log(kind.mean / mean)) + 1e-9 * Math.abs(kind.shape - shape) : Infinity,
  );
  const least = Math.min(...distances);
  return least < Infinity ? distances.indexOf(least) : -1;
}

/** Any model's weights on the grid. Each kind's variance goes to the nearest that the period has. */
export function weightsOf(values: Additive, { times, kinds, widths }: Grid): Blocks {
  const own = kindsOf(values);
  return times.map((time, i) => {
    const { variance, counts } = totalsBetween(values, times[i - 1] ?? 0, time);
    const available = kinds.slice(0, widths[i] - 1);
    const weights = new Float64Array(widths[i]);
    weights[0] = variance;
    own.forEach((kind, j) => counts[j] && (weights[1 + nearest(available, kind)] += counts[j] * meanSquare(kind)));
    return weights;
  });
}

/** Gives the jumps per year of a kind in a period, from the variance that one such jump a year adds. */
type RateOf = (period: number, source: number, unit: number) => number;

function valuesOf({ times, kinds }: Grid, { muJ, shape }: Kinds, weights: Blocks, rateOf: RateOf): Additive {
  // A kind that is listed twice takes each of its places once.
  const left: (JumpKind | undefined)[] = [...kinds];
  const places = kindsOf({ muJ, shape }).map((listed) => {
    const place = left.findIndex((kind) => kind?.mean === listed.mean && kind.shape === listed.shape);
    left[place] = undefined;
    return place;
  });
  const years = times.map((time, i) => time - (times[i - 1] ?? 0));
  const sigma = weights.map((block, i) => Math.sqrt(block[0] / years[i]));
  const lambda = weights.flatMap(({ length }, i) =>
    places.map((j) => (j + 1 < length ? rateOf(i, j + 1, meanSquare(kinds[j]) * years[i]) : 0)),
  );
  return { t: times, sigma, muJ, shape, lambda };
}

export function exactValues(grid: Grid, listed: Kinds, weights: Blocks): Additive {
  return valuesOf(grid, listed, weights, (period, source, unit) => weights[period][source] / unit);
}

/** With no more digits than the prices can tell, and few enough that the text fits a cell. */
export function roundedValues(grid: Grid, listed: Kinds, weights: Blocks): Additive {
  const variances = runningSums(weights).map(total);
  for (let rounding = ROUNDING; ; rounding *= 2) {
    // What one period's rounding loses goes to the next, so that errors do not add up.
    const owed = new Float64Array(1 + grid.kinds.length);
    const values = valuesOf(grid, listed, weights, (period, source, unit) => {
      const weight = weights[period][source] + owed[source];
      const units = weight / (rounding * variances[period]);
      const digits = Math.floor(Math.log10(weight / unit)) - Math.floor(Math.log10((2 * weight) / unit / units)) + 1;
      const rate = units < NEGLIGIBLE ? 0 : +(weight / unit).toPrecision(Math.max(digits, units < 1 ? 1 : 2));
      owed[source] = weight - rate * unit;
      return rate;
    });
    const rounded = { ...values, sigma: values.sigma.map((sigma) => +sigma.toPrecision(SIGMA_DIGITS)) };
    if (rounding > 1 || formatModel({ family: ADDITIVE, values: rounded }).length <= LONGEST_TEXT) return rounded;
  }
}
