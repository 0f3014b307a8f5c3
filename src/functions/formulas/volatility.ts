import type { Cell } from "../../engine/services/cells";
import { check } from "../../engine/services/errors";
import { impliedVol, type OptionType, smile } from "../../engine/services/prices";
import { broadcast } from "../broadcast";
import { required } from "../input";
import { asPayoff, modelInput, numberInput, termInputs } from "../shared-inputs";

function asOptionType(cell: Cell): OptionType {
  const { type, isDigital } = asPayoff(cell);
  check(!isDigital, "type", cell, 'must be "call" or "put": the price of a digital can fit two volatilities');
  return type;
}

/**
 * The Black–Scholes volatility implied by an option's price.
 * @customfunction IMPVOL
 * @param price The option's price today.
 * @param type "call" or "put" (or "C", "P").
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 */
export function impvol(
  price: unknown[][],
  type: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [
      numberInput("price", price),
      required("type", type, asOptionType),
      ...termInputs(spot, strike, years, rate, dividend),
    ],
    (price, type, spot, strike, years, rate, dividend) =>
      impliedVol(price, type, { spot, strike, years, rate, dividend }),
  );
}

/**
 * The Black–Scholes volatility that matches a model's price, at any strike and expiry.
 * @customfunction SMILE
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 */
export function modelSmile(
  model: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [modelInput(model), ...termInputs(spot, strike, years, rate, dividend)],
    (model, spot, strike, years, rate, dividend) => smile(model, { spot, strike, years, rate, dividend }),
  );
}
