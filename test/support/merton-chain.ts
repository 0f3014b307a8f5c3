// A chain priced by Merton's (1976) series, which shares no code with the engine.
import erfcx from "@stdlib/math-base-special-erfcx";

export const MERTON = { sigma: 0.14, lambda: 0.8, muJ: -0.12, sigmaJ: 0.1 };
export const [SPOT, RATE, DIVIDEND] = [100, 0.04, 0.015];
export const VALUATION_DATE = "2024-03-15";
export const VALUATION_SERIAL = 45_366;
export const DAYS = [35, 91, 182, 364];

export function normalCdf(x) {
  const tail = (erfcx(Math.abs(x) / Math.SQRT2) * Math.exp((-x * x) / 2)) / 2;
  return x < 0 ? tail : 1 - tail;
}

export function mertonPrice(type, strike, years) {
  const { sigma, lambda, muJ, sigmaJ } = MERTON;
  const sign = type === "call" ? 1 : -1;
  const meanJump = Math.exp(muJ + sigmaJ ** 2 / 2);
  let [price, chance] = [0, Math.exp(-lambda * years)];
  for (let jumps = 0; jumps < 40; chance *= (lambda * years) / ++jumps) {
    const forward = SPOT * Math.exp((RATE - DIVIDEND - lambda * (meanJump - 1)) * years) * meanJump ** jumps;
    const deviation = Math.sqrt(sigma ** 2 * years + jumps * sigmaJ ** 2);
    const d1 = Math.log(forward / strike) / deviation + deviation / 2;
    price += chance * sign * (forward * normalCdf(sign * d1) - strike * normalCdf(sign * (d1 - deviation)));
  }
  return Math.exp(-RATE * years) * price;
}

export function dateAfter(days) {
  return new Date(Date.parse(VALUATION_DATE) + days * 86_400_000).toISOString().slice(0, 10);
}

/** A header and a row for each contract. `markUp` can move a quote off the model. */
export function mertonChain({ types = ["call", "put"], markUp = () => 0 } = {}) {
  const strikes = Array.from({ length: 21 }, (_, index) => 80 + 2 * index);
  const rows = DAYS.flatMap((days) =>
    strikes.flatMap((strike) =>
      types.map((type) => {
        const mid = mertonPrice(type, strike, days / 365) + markUp({ days, type, strike });
        const halfSpread = Math.min(0.05, mid / 10);
        return [dateAfter(days), type, strike, +(mid - halfSpread).toFixed(8), +(mid + halfSpread).toFixed(8)];
      }),
    ),
  );
  return [["expiry", "type", "strike", "bid", "ask"], ...rows];
}
