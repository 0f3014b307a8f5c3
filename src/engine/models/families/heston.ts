import { expm1OverSelf } from "../../numerics/complex";
import { type Family, tailsOf } from "../family";
import { type Heston, hestonLaw } from "../laws/heston";
import { AT_LEAST_ZERO, type Parameter } from "../parameter";
import { QUADRATIC_EXPONENTIAL } from "../samplers/quadratic-exponential";

export const INITIAL_VARIANCE: Parameter = {
  name: "v0",
  meaning: "Variance today",
  aliases: ["variance", "var0"],
  domain: AT_LEAST_ZERO,
  search: [1e-5, 10],
};

export function scaleHeston<Own extends Heston>(values: Own, factor: number): Own {
  return { ...values, v0: factor ** 2 * values.v0, theta: factor ** 2 * values.theta, xi: factor * values.xi };
}

/** The integral of a mean that goes from v0 to theta at the rate kappa. */
export function meanVariance({ v0, kappa, theta }: Pick<Heston, "v0" | "kappa" | "theta">, years: number): number {
  return years * (theta + (v0 - theta) * expm1OverSelf(-kappa * years));
}

export const HESTON: Family<Heston> = {
  name: "HESTON",
  title: "Heston",
  summary: "A diffusion whose variance is a mean-reverting square-root process.",
  parameters: [
    INITIAL_VARIANCE,
    { name: "kappa", meaning: "Speed of mean reversion of the variance", domain: AT_LEAST_ZERO, search: [1e-3, 100] },
    {
      name: "theta",
      meaning: "Long-run variance",
      aliases: ["vbar", "vLong"],
      domain: AT_LEAST_ZERO,
      search: [1e-5, 10],
    },
    {
      name: "xi",
      meaning: "Volatility of the variance",
      aliases: ["sigma", "volOfVol", "volVol", "epsilon", "sigmaV"],
      domain: AT_LEAST_ZERO,
      search: [1e-3, 20],
    },
    {
      name: "rho",
      meaning: "Correlation of price and variance",
      aliases: ["correlation"],
      domain: { min: -1, max: 1 },
      search: [-0.999, 0.999],
    },
  ],
  example: { v0: 0.04, kappa: 1.5, theta: 0.04, xi: 0.6, rho: -0.7 },
  law: hestonLaw,
  dynamics: (values) => values,
  scaled: scaleHeston,
  expectedVariation: meanVariance,
  scheme: QUADRATIC_EXPONENTIAL,
  guess(shape) {
    const { size, lean } = tailsOf(shape);
    const { variance, years } = shape;
    return { v0: variance, kappa: 1 / years, theta: variance, xi: size / years, rho: lean };
  },
};
