import { price, readMethod } from "../../engine/services/prices";
import { broadcast } from "../broadcast";
import type { Argument } from "../cells-in";
import { required } from "../input";
import {
  asContract,
  cashDividendsIn,
  contractTermInputs,
  modelInput,
  optionalText,
  type termInputs,
} from "../shared-inputs";

function prices(
  model: Argument,
  type: Argument,
  method: Argument,
  dividends: Argument,
  invocation: CustomFunctions.CancelableInvocation | undefined,
  ...terms: Parameters<typeof termInputs>
): unknown[][] | Promise<unknown[][]> {
  const cashDividends = cashDividendsIn(dividends, terms[0]);
  return broadcast(
    [
      modelInput(model),
      required("type", type, asContract),
      ...contractTermInputs(type, ...terms),
      optionalText("method", method, readMethod, undefined),
    ],
    (model, contract, spot, strike, years, rate, dividend, method) =>
      price(model, contract, { spot, strike, years, rate, dividend, cashDividends }, method),
    invocation,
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
 * @param [method] Leave out for the default, which is right to 12 digits. Or "carr-madan", "lewis", "frft" or "newton-cotes", with any settings, as in "carr-madan(n=4096, step=0.25)".
 */
export function call(
  model: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  method?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return prices(model, [["call"]], method, null, undefined, spot, strike, years, rate, dividend);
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
 * @param [method] Leave out for the default, which is right to 12 digits. Or "carr-madan", "lewis", "frft" or "newton-cotes", with any settings, as in "carr-madan(n=4096, step=0.25)".
 */
export function put(
  model: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  method?: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return prices(model, [["put"]], method, null, undefined, spot, strike, years, rate, dividend);
}

/**
 * Prices an option under a model: European, American, Bermudan, barrier, touch, Asian or lookback.
 * @customfunction PRICE
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param type "call", "put", "digital call", "american put", "asian call(steps=12)", "down-and-out call(barrier=80)", "one-touch(barrier=120)", "lookback put" and the like.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 * @param [method] Leave out for the default, which is right to 12 digits. Or "carr-madan", "lewis", "frft" or "newton-cotes", with any settings, as in "carr-madan(n=4096, step=0.25)".
 * @param [cashDividends] Two columns: the years to each ex-date, and the cash paid on one share.
 * @cancelable
 */
export function priceOfType(
  model: unknown[][],
  type: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  method?: unknown[][],
  cashDividends?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  return prices(model, type, method, cashDividends, invocation, spot, strike, years, rate, dividend);
}
