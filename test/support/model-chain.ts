import { parseModel } from "../../src/engine/io/models/parse-model";
import { europeanPrice } from "../../src/engine/pricing/fourier/price";

export const TODAY = 46000;
export const MARKET = { spot: 4000, rate: 0.03, dividend: 0.01 };

/**
 * A long table of calls and puts priced by the model. `noise` is the most by which a mid is off; a call and its put
 * are off together, so that the forwards stay exact.
 */
export function modelChain(
  text,
  { days = [14, 45, 91, 182, 365, 730], strikes = 25, noise = 0, halfSpread = 0.5 } = {},
) {
  const model = parseModel(text);
  const rows = [["expiry", "type", "strike", "bid", "ask"]];
  for (const day of days) {
    const years = day / 365;
    for (let i = 0; i < strikes; i++) {
      const strike = Math.round(MARKET.spot * Math.exp(0.6 * Math.sqrt(years) * (i / (strikes - 1) - 0.55)));
      const error = noise * Math.sin(1e3 * rows.length ** 2);
      for (const type of ["call", "put"]) {
        const mid = europeanPrice(model, { type, isDigital: false }, { ...MARKET, strike, years }) + error;
        rows.push([TODAY + day, type, strike, Math.max(mid - halfSpread, 0), mid + halfSpread]);
      }
    }
  }
  return rows;
}
