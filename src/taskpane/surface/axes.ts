import type { DatedMarket } from "../../engine/services/markets";
import { readTime } from "../../engine/services/options";

/** The first five are by delta, and the rest by moneyness. */
export const STRIKES = ["10d put", "25d put", "ATMF", "25d call", "10d call", "80%", "90%", "100%", "110%", "120%"];
export const [PUT, AT_THE_MONEY, CALL] = [1, 2, 3];
export const BY_DELTA = 5;

const TENORS = ["1w", "2w", "1m", "2m", "3m", "6m", "9m", "1y", "18m", "2y", "3y", "5y"];
const WITHOUT_QUOTES = [1 / 13, 2];

export function yearsOf(tenor: string): number {
  const time = readTime("tenor", tenor);
  return "years" in time ? time.years : NaN;
}

/** The usual tenors, as far as the market's expiries support them. A calibrated market has a yield at each expiry. */
export function tenorsOf({ curves, errors }: DatedMarket): string[] {
  const times = [...curves.rates, ...curves.yields].map(({ years }) => years);
  const [first, last] = errors && times.length > 2 ? [Math.min(...times), Math.max(...times)] : WITHOUT_QUOTES;
  const within = TENORS.filter((tenor) => yearsOf(tenor) >= 0.8 * first && yearsOf(tenor) <= 1.1 * last);
  return within.length > 0 ? within : [`${Math.max(1, Math.round(365 * last))}d`];
}

/** The 25-delta call's volatility less the put's. */
export const riskReversal = (vols: readonly number[]): number => vols[CALL] - vols[PUT];
/** Their mean, less the volatility at the money. */
export const butterfly = (vols: readonly number[]): number => (vols[CALL] + vols[PUT]) / 2 - vols[AT_THE_MONEY];
