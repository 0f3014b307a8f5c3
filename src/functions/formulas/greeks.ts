import { choiceOption } from "../../engine/services/cells";
import { greek, GREEK_NAMES, sensitivity } from "../../engine/services/prices";
import { broadcast } from "../broadcast";
import { required } from "../input";
import { asContract, cashDividendsIn, contractTermInputs, modelInput } from "../shared-inputs";

const asGreekName = choiceOption(...GREEK_NAMES);

/**
 * A Greek of an option under a model.
 * @customfunction GREEK
 * @param name "delta", "gamma", "theta" (per year), "rho" (per unit of rate), or "vega", "vanna" or "volga" (per unit shift of the implied volatility).
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param type "call", "put", "digital call", "american put", "asian call(steps=12)", "down-and-out call(barrier=80)", "one-touch(barrier=120)", "lookback put" and the like.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 * @param [cashDividends] Two columns: the years to each ex-date, and the cash paid on one share.
 * @cancelable
 */
export function modelGreek(
  name: unknown[][],
  model: unknown[][],
  type: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  cashDividends?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  const dividends = cashDividendsIn(cashDividends, spot);
  return broadcast(
    [
      required("name", name, asGreekName),
      modelInput(model),
      required("type", type, asContract),
      ...contractTermInputs(type, spot, strike, years, rate, dividend),
    ],
    (name, model, contract, spot, strike, years, rate, dividend) =>
      greek(name, model, contract, { spot, strike, years, rate, dividend, cashDividends: dividends }),
    invocation,
  );
}

/**
 * The derivative of an option's price in one parameter of the model.
 * @customfunction SENSITIVITY
 * @param parameter The parameter's name, such as "nu". For a list, "sigma[2]" moves one value and "sigma" moves all.
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param type "call", "put", "digital call", "american put", "asian call(steps=12)", "down-and-out call(barrier=80)", "one-touch(barrier=120)", "lookback put" and the like.
 * @param spot Price of the underlying today. To price from a forward, give it here and set dividend equal to rate.
 * @param strike Strike price. A column of strikes against a row of years gives a grid.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 * @param [cashDividends] Two columns: the years to each ex-date, and the cash paid on one share.
 * @cancelable
 */
export function modelSensitivity(
  parameter: unknown[][],
  model: unknown[][],
  type: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  cashDividends?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): unknown[][] | Promise<unknown[][]> {
  const dividends = cashDividendsIn(cashDividends, spot);
  return broadcast(
    [
      required("parameter", parameter, String),
      modelInput(model),
      required("type", type, asContract),
      ...contractTermInputs(type, spot, strike, years, rate, dividend),
    ],
    (parameter, model, contract, spot, strike, years, rate, dividend) =>
      sensitivity(parameter, model, contract, { spot, strike, years, rate, dividend, cashDividends: dividends }),
    invocation,
  );
}
