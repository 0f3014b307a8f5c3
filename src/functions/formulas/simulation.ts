import { readOptions, type Table } from "../../engine/services/cells";
import { formatModel } from "../../engine/services/models";
import { EXOTIC_OPTIONS, SIMULATION_OPTIONS } from "../../engine/services/paths";
import { hasStrike, readContract } from "../../engine/services/prices";
import type { Running } from "../../worker/running";
import { toGrid, toSingleCell } from "../cells-in";
import { jobResult } from "../cells-out";
import { asOneWayNumber } from "../input";
import { rememberedJob } from "../remembered-job";
import { isEmpty, modelIn, numberIn, optionalNumberIn } from "../single-values";
import { startJob } from "../start-job";
import { checkPriceArguments } from "../typed-prices";

/** The result where a required argument is blank, so that a formula can be filled down past the last trade. */
const EMPTY: Running<Table> = { result: Promise.resolve([[""]]), cancel() {} };

/**
 * Simulates price paths: one column for each path, and steps + 1 rows, the first being the spot. The same seed always gives the same paths.
 * @customfunction SIMULATE
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param spot Price of the underlying today.
 * @param years Time to the last row, in years.
 * @param steps Number of equal steps.
 * @param paths Number of paths. The result may have up to 2,000,000 cells.
 * @param [rate] Continuously compounded interest rate, for risk-neutral paths. Leave it out for the model's real-world drift.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. It needs a rate.
 * @param [options] Text such as "seed=7", "scheme=truncation" or "output=variance".
 * @cancelable
 */
export function simulate(
  model: unknown[][],
  spot: unknown[][],
  years: unknown[][],
  steps: unknown[][],
  paths: unknown[][],
  rate?: unknown[][],
  dividend?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(
    invocation!,
    () => {
      if ([model, spot, years, steps, paths].some(isEmpty)) return EMPTY;
      return startJob("simulate", {
        model: formatModel(modelIn(model)),
        simulation: {
          spot: numberIn("spot", spot, asOneWayNumber),
          years: numberIn("years", years),
          steps: numberIn("steps", steps, asOneWayNumber),
          paths: numberIn("paths", paths, asOneWayNumber),
          rate: optionalNumberIn("rate", rate),
          dividend: optionalNumberIn("dividend", dividend),
          ...readOptions(toGrid(options), SIMULATION_OPTIONS),
        },
      });
    },
    "Give fewer paths or steps",
  );
}

/**
 * Prices an Asian, barrier or lookback option by Monte Carlo, and gives the price with its standard error beside it.
 * @customfunction EXOTIC
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param payoff Such as "asian call", "geometric asian put", "down-and-out put(barrier=80)", "lookback call" or "floating lookback put".
 * @param spot Price of the underlying today.
 * @param strike Strike price. A floating strike ignores it.
 * @param years Time to expiry in years: (expiry − today) / 365.
 * @param rate Continuously compounded interest rate, as a decimal: 0.05 for 5%.
 * @param [dividend] Continuously compounded dividend yield, as a decimal. 0 if left out.
 * @param [options] Text such as "steps=52, paths=200000, seed=7". By default 100,000 paths are watched 252 times a year.
 * @cancelable
 */
export function exotic(
  model: unknown[][],
  payoff: unknown[][],
  spot: unknown[][],
  strike: unknown[][],
  years: unknown[][],
  rate: unknown[][],
  dividend?: unknown[][],
  options?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return jobResult(invocation!, () => {
    if ([model, payoff, spot, years, rate].some(isEmpty)) return EMPTY;
    const exotic = readContract("payoff", String(toSingleCell("payoff", payoff)));
    if (hasStrike(exotic) && isEmpty(strike)) return EMPTY;
    checkPriceArguments({
      spot: toSingleCell("spot", spot),
      strike: hasStrike(exotic) ? toSingleCell("strike", strike) : null,
      payoff: toSingleCell("payoff", payoff),
    });
    return rememberedJob("exotic", {
      model: formatModel(modelIn(model)),
      exotic,
      terms: {
        spot: numberIn("spot", spot),
        strike: optionalNumberIn("strike", strike) ?? 0,
        years: numberIn("years", years),
        rate: numberIn("rate", rate),
        dividend: optionalNumberIn("dividend", dividend) ?? 0,
      },
      settings: readOptions(toGrid(options), EXOTIC_OPTIONS),
    });
  });
}
