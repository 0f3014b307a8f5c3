import { NoAnswerError } from "../../core/errors";
import type { Inverter } from "../../inversion/inverter";

/** Added to this, a moneyness keeps eight digits, and `price` makes up for the rest. */
const LARGEST_LOG_MEAN = 1e8;

/** The strike as a value of the law's X, which has no drift. `moneyness` is ln(strike / forward). */
export function strikePoint({ logMean }: Inverter, moneyness: number): number {
  if (Math.abs(logMean) <= LARGEST_LOG_MEAN) return moneyness + logMean;
  throw new NoAnswerError(
    `The model's log price moves by about ${logMean.toPrecision(2)}, beside which the strike is lost in the rounding. ` +
      "Check that each parameter is annual, and a decimal: 0.2 for 20%.",
  );
}
