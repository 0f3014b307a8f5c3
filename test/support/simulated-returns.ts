import { LEVY } from "./formulas";

/** One path of prices that start at 100. */
export async function simulatedPrices(model, count, { seed = 1, periodsPerYear = 252 } = {}) {
  const path = await LEVY.SIMULATE(model, 100, count / periodsPerYear, count, 1, null, null, `seed=${seed}`);
  return path.flat();
}

export async function simulatedReturns(model, count, settings = {}) {
  const prices = await simulatedPrices(model, count, settings);
  return prices.slice(1).map((price, i) => Math.log(price / prices[i]));
}
