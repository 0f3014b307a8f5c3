import { blackPrice } from "../../src/engine/curves/black";
import { MARKET, TODAY } from "./model-chain";

export const EXPIRY_DAYS = [91, 182, 274, 365, 548, 730];

export const forwardAt = (years) => MARKET.spot * Math.exp((MARKET.rate - MARKET.dividend) * years);

export function blackValue(type, strike, years, vol) {
  return Math.exp(-MARKET.rate * years) * blackPrice(type, forwardAt(years), strike, vol * Math.sqrt(years));
}

/** An equity smile that no model fits exactly. */
export function skewedVol(years, strike) {
  const distance = Math.log(strike / forwardAt(years)) / Math.sqrt(years);
  return 0.19 + 0.01 * years - 0.16 * distance + 0.12 * distance ** 2;
}

/** A long table of calls and puts at the given implied volatilities. */
export function volChain(volAt = skewedVol) {
  const rows = EXPIRY_DAYS.flatMap((days) =>
    Array.from({ length: 11 }, (_, i) => {
      const years = days / 365;
      const strike = Math.round(forwardAt(years) * Math.exp(0.036 * (i - 4.5) * Math.sqrt(years)));
      return ["call", "put"].map((type) => {
        const mid = blackValue(type, strike, years, volAt(years, strike));
        return [TODAY + days, type, strike, mid - 0.5, mid + 0.5, MARKET.spot];
      });
    }).flat(),
  );
  return [["expiry", "type", "strike", "bid", "ask", "spot"], ...rows];
}
