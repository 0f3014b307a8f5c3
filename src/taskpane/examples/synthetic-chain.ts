import type { Table } from "../../engine/services/cells";
import { toSerial, yearsBetween } from "../../engine/services/dates";
import { parseModel } from "../../engine/services/models";
import { europeanPrice } from "../../engine/services/prices";

/** What the sample chain is made from, and so what a calibration should find. */
export const SYNTHETIC_MARKET = {
  model: "NIG(sigma=0.18, nu=0.2, theta=-0.25)",
  valuationDate: toSerial(2026, 1, 5)!,
  spot: 1000,
  rate: 0.04,
  dividend: 0.015,
};

export const DAYS_TO_EXPIRY = [46, 74, 102, 164, 256, 347];
const STRIKES = Array.from({ length: 61 }, (_, index) => 700 + 10 * index);
const TICKS_PER_UNIT = 20;

/** Around the model's price, rounded outward to the tick. */
function bidAndAsk(value: number): [bid: number, ask: number] {
  const halfSpread = 0.05 + 0.005 * value;
  const bid = Math.max(0, Math.floor((value - halfSpread) * TICKS_PER_UNIT));
  return [bid / TICKS_PER_UNIT, Math.ceil((value + halfSpread) * TICKS_PER_UNIT) / TICKS_PER_UNIT];
}

/** One row for each contract: expiry, type, strike, bid and ask. */
export function syntheticChain(): Table {
  const { valuationDate, spot, rate, dividend } = SYNTHETIC_MARKET;
  const model = parseModel(SYNTHETIC_MARKET.model);
  return DAYS_TO_EXPIRY.flatMap((days) => {
    const expiry = valuationDate + days;
    const years = yearsBetween(valuationDate, expiry);
    return STRIKES.flatMap((strike) =>
      (["call", "put"] as const).map((type) => {
        const value = europeanPrice(model, { type, isDigital: false }, { spot, strike, years, rate, dividend });
        return [expiry, type, strike, ...bidAndAsk(value)];
      }),
    );
  });
}
