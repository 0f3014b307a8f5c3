import { NoAnswerError } from "../core/errors";
import type { Steps } from "../core/steps";
import { realCumulant } from "../models/law";
import type { Model } from "../models/model";
import { normalQuantile } from "../models/samplers/normal-quantile";
import type { Sampler, TimeGrid } from "../models/samplers/sampler";
import { forEachIncrement, type Increment, isRandom } from "./increments";
import type { QuantileTable } from "./quantile-table";
import { tabulateLaw } from "./tabulate-law";

interface StepLaw {
  readonly table: Pick<QuantileTable, "quantile">;
  /** Makes up what the table misses of E[exp(X)], so that the price is a martingale over any number of steps. */
  readonly shift: number;
}

/** Of the variance so far. Between two slices that are equal but for rounding, an increment may be no law at all. */
const WITHIN_SLACK = 1e-5;
/** A table must give the increment's spread to this share, and its E[exp(X)] to this share of the deviation. */
const AGREEMENT = 5e-3;

function tabulated(increment: Increment): StepLaw | undefined {
  const { law, mean, variance } = increment;
  const table = tabulateLaw(increment);
  if (!table) return undefined;
  const own = (s: number): number => realCumulant(law, s) - s * mean;
  const tabled = (s: number): number => Math.log1p(table.meanOf((x) => Math.expm1(s * (x - mean))));
  const shift = own(1) - tabled(1);
  // The convexity of K measures the spread as prices feel it. The variance can lie in crashes too rare to matter.
  const miss = (tabled(0.5) - 2 * tabled(0.25)) / (own(0.5) - 2 * own(0.25)) - 1;
  return Math.abs(miss) < AGREEMENT && Math.abs(shift) < AGREEMENT * Math.sqrt(variance) ? { table, shift } : undefined;
}

function stepLaw(increment: Increment): StepLaw {
  const { law, variance, totalVariance } = increment;
  const found = isRandom(increment) ? tabulated(increment) : undefined;
  if (found) return found;
  if (!(Math.abs(variance) <= WITHIN_SLACK * totalVariance)) {
    throw new NoAnswerError(
      "scheme=inversion: the law of one step cannot be tabulated, since it has several atoms or too heavy a tail. " +
        "Try another scheme, or another number of steps.",
    );
  }
  const deviation = Math.sqrt(Math.max(variance, 0));
  return {
    table: { quantile: (chance) => deviation * normalQuantile(chance) },
    shift: realCumulant(law, 1) - deviation ** 2 / 2,
  };
}

/** Draws each increment from one uniform, through its quantile function. Paths move smoothly with the parameters. */
export function* inversionSampler(model: Model, grid: TimeGrid): Steps<Sampler> {
  const laws = yield* forEachIncrement(model, grid, stepLaw);
  return {
    jumps: 0,
    sample({ steady, increments }) {
      for (let i = 0; i < laws.length; i++) increments[i] = laws[i].table.quantile(steady.uniform()) + laws[i].shift;
    },
  };
}
