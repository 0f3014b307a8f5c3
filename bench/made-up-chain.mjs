import { column } from "./measure.mjs";

export const TODAY = 46000;

/** Bates quotes rounded to a tick, which no other model matches exactly. The default filters keep about 4,200. */
export async function madeUpChain(LEVY) {
  const chain = [["expiry", "type", "strike", "bid", "ask"]];
  for (let i = 0; i < 43; i++) {
    const days = Math.round(2 + i + 1600 * (i / 42) ** 4);
    const strikes = Array.from(
      { length: 228 },
      (_, k) => Math.round(39000 * Math.exp(0.73 * Math.sqrt(days / 365) * (k / 114 - 1))) / 10,
    );
    for (const type of ["call", "put"]) {
      const model = "BATES(0.055, 1.2, 0.07, 0.7, -0.8, 1.5, -0.06, 0.07)";
      const prices = await LEVY.PRICE(
        [[model]],
        [[type]],
        [[3900]],
        column(strikes),
        [[days / 365]],
        [[0.03]],
        [[0.015]],
        null,
      );
      const tick = (price) => Math.max(Math.round(20 * price) / 20, 0);
      strikes.forEach((strike, k) =>
        chain.push([TODAY + days, type, strike, tick(0.997 * prices[k] - 0.1), tick(1.003 * prices[k] + 0.1)]),
      );
    }
  }
  return chain;
}
