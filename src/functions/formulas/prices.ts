import { price } from "../../engine/pricing/price";
import { broadcast, required } from "../broadcast";
import type { Argument } from "../cells-in";
import { asPayoff, modelInput, termInputs } from "../inputs";

function prices(
  model: Argument,
  type: Argument,
  ...terms: Parameters<typeof termInputs>
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [modelInput(model), required("type", type, asPayoff), ...termInputs(...terms)],
    (model, payoff, spot, strike, years, rate, dividend) =>
      price(model, payoff, { spot, strike, years, rate, dividend }),
  );
}

/**
 * Prices a European call under a model.
 * @customfunction CALL
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 */
export function call(
  model: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return prices(model, [["call"]], spot, strike, years, rate, dividend);
}

/**
 * Prices a European put under a model.
 * @customfunction PUT
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 */
export function put(
  model: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return prices(model, [["put"]], spot, strike, years, rate, dividend);
}

/**
 * Prices a European call, put or digital under a model.
 * @customfunction PRICE
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param type "call", "put" (or "C", "P"), "digital call" or "digital put". A digital pays 1.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 */
export function priceOfType(
  model: unknown[][],
  type: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return prices(model, type, spot, strike, years, rate, dividend);
}
