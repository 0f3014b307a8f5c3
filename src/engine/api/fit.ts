import { choiceOption } from "../services/cells";
import { formatModel, parsePartialModel } from "../services/models";
import { fit as fitSample, FIT_METHODS, MOST_RETURNS } from "../services/returns";
import { finish } from "../services/steps";
import { parametersOf } from "./parameters-of";
import type { ModelParameters } from "./plain-data";
import { ANY_NUMBER, modelText, readFields, readNumbers } from "./read-arguments";

export interface FitOptions {
  /** Maximum likelihood if left out, or a match of the empirical characteristic function. */
  readonly method?: "mle" | "ecf";
  /** 252 if left out. */
  readonly periodsPerYear?: number;
}

/** A figure that cannot be computed is undefined, and a warning says why. */
export interface Fit {
  /** Model text with annual parameters, which every other call and every formula takes. */
  model: string;
  parameters: ModelParameters;
  /** A parameter that is held, or lies on a bound, has none. */
  standardErrors: Partial<Record<string, number>>;
  logLikelihood: number | undefined;
  aic: number | undefined;
  bic: number | undefined;
  /** The Kolmogorov–Smirnov distance. */
  ks: number | undefined;
  wasserstein: number | undefined;
  observations: number;
  warnings: string[];
}

const FIELDS = { method: choiceOption(...FIT_METHODS), periodsPerYear: ANY_NUMBER };

/**
 * Fits a Lévy model to log returns, as LEVY.FIT does.
 * @param model A model's name, such as "NIG". Parameters that are given are held: "CGMY(Y=0.5)".
 */
export function fit(model: string, returns: ArrayLike<number>, options: FitOptions = {}): Fit {
  const held = parsePartialModel(modelText(model));
  const { method, periodsPerYear } = readFields("options", options, FIELDS);
  const found = finish(fitSample(held, readNumbers("returns", returns, MOST_RETURNS), method, periodsPerYear));
  const { logLikelihood, aic, bic, ks, wasserstein } = found;
  return {
    model: formatModel(found.model),
    parameters: parametersOf(found.model),
    standardErrors: { ...found.standardErrors },
    logLikelihood,
    aic,
    bic,
    ks,
    wasserstein,
    observations: found.sample.sorted.length,
    warnings: [...found.warnings],
  };
}
