import { cdf, distributionOf, jumpDensity, moments, pdf, quantile } from "../../engine/services/distributions";
import { broadcast } from "../broadcast";
import { tableResult } from "../cells-out";
import { asNumber, optional } from "../input";
import { modelInput, numberInput } from "../shared-inputs";
import { modelIn, numberIn } from "../single-values";

/**
 * The probability density of the real-world log return.
 * @customfunction PDF
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param x A log return, ln(final price / price today), as a decimal.
 * @param years Horizon in years. A model fitted to daily returns counts trading days, so one day is 1/252.
 */
export function density(model: unknown[][], x: unknown[][], years: unknown[][]): unknown[][] | Promise<unknown[][]> {
  return broadcast([modelInput(model), numberInput("x", x), numberInput("years", years)], (model, x, years) =>
    pdf(distributionOf(model, years), x),
  );
}

/**
 * The real-world probability that the log return is at most x.
 * @customfunction CDF
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param x A log return, ln(final price / price today), as a decimal.
 * @param years Horizon in years. A model fitted to daily returns counts trading days, so one day is 1/252.
 */
export function cumulative(model: unknown[][], x: unknown[][], years: unknown[][]): unknown[][] | Promise<unknown[][]> {
  return broadcast([modelInput(model), numberInput("x", x), numberInput("years", years)], (model, x, years) =>
    cdf(distributionOf(model, years), x),
  );
}

/**
 * The quantile of the real-world log return: the inverse of LEVY.CDF.
 * @customfunction INV
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param probability Between 0 and 1: the chance of a return at or below the result.
 * @param years Horizon in years. A model fitted to daily returns counts trading days, so one day is 1/252.
 */
export function inverse(
  model: unknown[][],
  probability: unknown[][],
  years: unknown[][],
): unknown[][] | Promise<unknown[][]> {
  return broadcast(
    [modelInput(model), numberInput("probability", probability), numberInput("years", years)],
    (model, probability, years) => quantile(distributionOf(model, years), probability),
  );
}

/**
 * The mean, deviation, skewness and excess kurtosis of the real-world log return, as names and values.
 * @customfunction MOMENTS
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param years Horizon in years. A model fitted to daily returns counts trading days, so one day is 1/252.
 */
export function modelMoments(model: unknown[][], years: unknown[][]): unknown[][] {
  return tableResult(() => Object.entries(moments(distributionOf(modelIn(model), numberIn("years", years)))));
}

/**
 * The Lévy density: the expected number of jumps up to a time, per unit of jump size.
 * @customfunction JUMPS
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 * @param x The size of a jump in the log price: −0.1 is a fall of about 10%.
 * @param [years] The time up to which jumps are counted. 1 if left out.
 */
export function jumps(model: unknown[][], x: unknown[][], years?: unknown[][]): unknown[][] | Promise<unknown[][]> {
  return broadcast([modelInput(model), numberInput("x", x), optional("years", years, asNumber, 1)], jumpDensity);
}
