// One flat smile a day, from Black's formula, so that a calibrated BS(sigma) says which day it came from.
import { dateAfter, DIVIDEND, normalCdf, RATE, SPOT } from "./merton-chain";

export function blackPrice(type, strike, years, sigma, spot = SPOT) {
  const sign = type === "call" ? 1 : -1;
  const forward = spot * Math.exp((RATE - DIVIDEND) * years);
  const deviation = sigma * Math.sqrt(years);
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  return (
    Math.exp(-RATE * years) * sign * (forward * normalCdf(sign * d1) - strike * normalCdf(sign * (d1 - deviation)))
  );
}

export const sigmaOn = (day) => 0.2 + 0.01 * day;

/** `day` and `expiries` count days from the first valuation date. Each expiry has 22 rows. */
export function dailyChain(day, { expiries = [35, 91, 182], isDated = true, spot = SPOT, sigma = sigmaOn(day) } = {}) {
  const rows = expiries.flatMap((expiry) =>
    Array.from({ length: 11 }, (_, index) => (spot * (90 + 2 * index)) / 100).flatMap((strike) =>
      ["call", "put"].map((type) => {
        const mid = blackPrice(type, strike, (expiry - day) / 365, sigma, spot);
        return [dateAfter(expiry), type, strike, +(mid * 0.99).toFixed(8), +(mid * 1.01).toFixed(8)];
      }),
    ),
  );
  const title = isDated ? [[`Valuation date: ${dateAfter(day)}`, "", "", "", ""]] : [];
  return [...title, ["expiry", "type", "strike", "bid", "ask"], ...rows];
}
