// American chains from Cox, Ross and Rubinstein's tree, which shares nothing with the engine's methods.
import { finish } from "../../src/engine/core/steps";
import { readChain } from "../../src/engine/services/chains";

/** 2025-01-02. */
export const TODAY = 45659;
const STEPS = 200;

function tree({ type, spot, strike, years, rate, dividend, vol, isEuropean }, steps) {
  const sign = type === "call" ? 1 : -1;
  const up = Math.exp(vol * Math.sqrt(years / steps));
  const chance = (Math.exp(((rate - dividend) * years) / steps) - 1 / up) / (up - 1 / up);
  const discount = Math.exp((-rate * years) / steps);
  const exercise = Float64Array.from({ length: 2 * steps + 1 }, (_, i) => sign * (spot * up ** (i - steps) - strike));
  const values = Float64Array.from({ length: steps + 1 }, (_, i) => Math.max(exercise[2 * i], 0));
  for (let step = steps - 1; step >= 0; step--) {
    for (let i = 0; i <= step; i++) {
      const held = discount * (chance * values[i + 1] + (1 - chance) * values[i]);
      values[i] = isEuropean ? held : Math.max(held, exercise[2 * i - step + steps]);
    }
  }
  return values[0];
}

/** `spotAt` gives each expiry its own underlying, such as a future. The spot column is left out unless it is named. */
export function americanChain({
  rate = 0.05,
  dividend = 0,
  vol = 0.25,
  days = [91, 182, 365],
  types = ["call", "put"],
  strikes = Array.from({ length: 17 }, (_, i) => 60 + 5 * i),
  halfSpread = 0.02,
  spotAt = () => 100,
  spotColumn = "underlying price",
  isEuropean = false,
} = {}) {
  const rows = days.flatMap((day) =>
    types.flatMap((type) =>
      strikes.map((strike) => {
        const option = { type, spot: spotAt(day), strike, years: day / 365, rate, dividend, vol, isEuropean };
        const mid = (tree(option, STEPS) + tree(option, STEPS + 1)) / 2;
        const row = [TODAY + day, type, strike, Math.max(mid - halfSpread, 0), mid + halfSpread];
        return spotColumn ? [...row, option.spot] : row;
      }),
    ),
  );
  return [["expiry", "type", "strike", "bid", "ask", ...(spotColumn ? [spotColumn] : [])], ...rows];
}

export const readAmerican = (chain, options = "") =>
  finish(readChain({ chain, valuationDate: TODAY, options: [[options]] }));
