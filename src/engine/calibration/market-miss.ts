import { spellDate } from "../core/calendar";
import { CATALOGUE } from "../models/catalogue";
import type { Family } from "../models/family";
import type { FittedSlice } from "./calibration";
import { errorsOf } from "./score";
import { spreadVols } from "./spread-vols";

/** How far outside the spread a good fit may lie, as a share of the volatility: over the surface, and at one expiry. */
const SURFACE_MISS = 0.01;
const EXPIRY_MISS = 0.03;
/** The half spread allowed to a quote that has one price, as a share of its volatility. */
const PRESUMED_HALF_SPREAD = 0.01;
/** The models that follow a whole surface, the closest first. */
const SURFACE_MODELS = ["ADDITIVE", "ATS"];

/** The root mean square distance of the model's volatilities from the spread, each as a share of the quoted one. */
function missBeyondSpread(slices: readonly FittedSlice[]): number {
  const misses = slices.flatMap(({ market, impliedVols }) =>
    market.quotes.map((quote, i) => {
      const { bidVol, askVol } = spreadVols(market, quote);
      const distance = Math.max(bidVol - impliedVols[i], impliedVols[i] - askVol) / quote.impliedVol;
      return Math.max(distance - (quote.ask > quote.bid ? 0 : PRESUMED_HALF_SPREAD), 0);
    }),
  );
  return Math.sqrt(misses.reduce((sum, miss) => sum + miss * miss, 0) / misses.length);
}

function remedy({ name, parameters }: Family, held: readonly string[]): string {
  const best = SURFACE_MODELS.find((model) => CATALOGUE.some((family) => family.name === model));
  if (name !== best) return `Calibrate ${best}, which follows a whole surface more closely.`;
  return parameters.some((parameter) => !parameter.isChosen && held.includes(parameter.name))
    ? "Hold no parameters, so that all are fitted."
    : "No other model follows a surface more closely. Look for stale quotes there, and drop them with the option exclude.";
}

/** Says by how much a model misses the quotes, and what to do. Nothing for a good fit. */
export function missWarnings(family: Family, slices: readonly FittedSlice[], held: readonly string[]): string[] {
  const misses = slices.map((slice) => missBeyondSpread([slice]));
  const most = Math.max(...misses);
  if (missBeyondSpread(slices) <= SURFACE_MISS && most <= EXPIRY_MISS) return [];

  const points = (vol: number): string => (100 * vol).toFixed(vol < 0.01 ? 2 : 1);
  const { volRmse, insideSpread } = errorsOf(slices);
  const worst = slices[misses.indexOf(most)];
  const atWorst =
    slices.length > 1 ? `, and by ${points(worst.errors.volRmse)} at ${spellDate(worst.market.expiry)}` : "";
  const hasSpreads = slices.some(({ market }) => market.quotes.some(({ bid, ask }) => ask > bid));
  const inside = hasSpreads ? `; ${Math.floor(100 * insideSpread)}% of its prices are inside the spread` : "";
  return [
    `The fit misses the market by ${points(volRmse)} volatility points${atWorst}${inside}. ${remedy(family, held)}`,
  ];
}
