import { check } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import { stepsUnlessNoAnswer } from "../core/unless-no-answer";
import { CATALOGUE } from "../models/catalogue";
import { createModel, missingParameters, type PartialModel } from "../models/model";
import { distributionOf, moments, type Moments } from "../risk/distribution";
import { backtestWarnings } from "./diagnostics/backtest-warning";
import { type Distances, distances } from "./diagnostics/distances";
import { errorWarnings, estimateWarnings, sampleWarnings } from "./diagnostics/fit-warnings";
import { logLikelihood } from "./diagnostics/log-likelihood";
import { estimate, type FitMethod, type FittedParameters } from "./estimate";
import { checkPeriodsPerYear, checkReturns } from "./sample/check-returns";
import { type Sample, sampleOf } from "./sample/sample";

export const TRADING_DAYS = 252;

/** The families whose returns are independent and alike, as a fit assumes. */
export const LEVY_FAMILIES = CATALOGUE.filter(({ levy }) => levy);

/** A figure that cannot be computed is absent, and a warning says why. */
export interface Fit extends FittedParameters, Partial<Distances> {
  readonly sample: Sample;
  readonly logLikelihood?: number;
  readonly aic?: number;
  readonly bic?: number;
  /** Of one period's return. */
  readonly moments: Moments;
  readonly warnings: readonly string[];
}

/** Fits a Lévy model to log returns, holding the parameters that are given. The result is annual. */
export function* fit(
  held: PartialModel,
  returns: readonly number[],
  method: FitMethod = "mle",
  periodsPerYear = TRADING_DAYS,
): Steps<Fit> {
  const names = LEVY_FAMILIES.map(({ name }) => name).join(", ");
  const rule = `only a Lévy model can be fitted to returns (${names}); calibrate this one to option prices`;
  check(held.family.levy !== undefined, "model", held.family.name, rule);
  checkPeriodsPerYear(periodsPerYear);
  const sample = sampleOf(returns);
  checkReturns(returns, sample, periodsPerYear);
  const years = 1 / periodsPerYear;
  yield { fraction: 0, label: "Fitting" };

  const isGiven = missingParameters(held).length === 0;
  const isReal = isGiven || held.entropy === undefined;
  check(isReal, "entropy", held.entropy, "this belongs to a pricing measure; fit without it, then use RISKNEUTRAL");
  const found: FittedParameters = isGiven
    ? {
        model: createModel(held),
        standardErrors: {},
        freeParameters: 0,
        converged: true,
        onBounds: [],
        isUndetermined: false,
      }
    : yield* stage(estimate(held, sample, method, years), 0, 0.65);
  const distribution = distributionOf(found.model, years);
  const sum = yield* stage(stepsUnlessNoAnswer(logLikelihood(distribution, sample.sorted)), 0.65, 0.75);
  const likelihood = Number.isFinite(sum) ? sum : undefined;
  const gaps = yield* stage(stepsUnlessNoAnswer(distances(distribution, sample.sorted)), 0.75, 0.8);
  const failed = yield* stage(backtestWarnings(found.model, { held, method, returns, sample, years }), 0.8, 1);

  const warnings = [
    ...sampleWarnings(sample, periodsPerYear),
    ...failed,
    ...estimateWarnings(found, distribution.inverter, likelihood, sample),
    ...errorWarnings(found, method),
  ];
  if (isGiven) {
    const drift = (held.mu ?? held.location) === undefined ? ", with mu=0" : "";
    warnings.unshift(`Every parameter was given, so nothing was fitted: the model is scored as it is${drift}.`);
  }
  if (likelihood === undefined) warnings.push("There is no likelihood: the density is 0 or infinite at some return.");
  if (!gaps) warnings.push("There are no distances: the model is too close to degenerate.");
  const penalised = (price: number): number | undefined => likelihood && price * found.freeParameters - 2 * likelihood;
  return {
    ...found,
    ...gaps,
    sample,
    logLikelihood: likelihood,
    aic: penalised(2),
    bic: penalised(Math.log(returns.length)),
    moments: moments(distribution),
    warnings,
  };
}
