import { BoundedCache } from "../core/bounded-cache";
import { check, InputError, NoAnswerError } from "../core/errors";
import { Complex } from "../numerics/complex";
import type { Family, Values } from "./family";
import { hasIndependentIncrements, incrementLaw } from "./increment-law";
import type { Law } from "./law";
import { ENTROPY, lawOf, type Model } from "./model";
import { ABOVE_ZERO, type Parameter } from "./parameter";

export const VOL_SCALE: Parameter = {
  name: "volScale",
  meaning: "Factor on every move of the log price",
  domain: ABOVE_ZERO,
};

/** The law of factor·X. */
function scaleLaw(law: Law, factor: number): Law {
  const point = new Complex();
  const { jumps, gammaMixture, logDensity, ripple, split } = law;
  const logFactor = Math.log(factor);
  return {
    cumulant: (s, out) => law.cumulant(point.copy(s).scale(factor), out),
    lower: law.lower / factor,
    upper: law.upper / factor,
    slope: law.slope * factor,
    cone: law.cone,
    isSlow: law.isSlow,
    ripple: ripple && ((s) => ripple(point.copy(s).scale(factor))),
    split: split && (() => split().map((part) => scaleLaw(part, factor))),
    logDensity: logDensity && ((x) => logDensity(x / factor) - logFactor),
    jumps: jumps && {
      sector: jumps.sector,
      logDensity: (x, out) => jumps.logDensity(point.copy(x).scale(1 / factor), out).shift(-logFactor),
    },
    gammaMixture: gammaMixture && {
      shape: gammaMixture.shape,
      drift: gammaMixture.drift * factor,
      variance: gammaMixture.variance * factor ** 2,
    },
  };
}

/** The family with `volScale` as one more parameter, and `entropy` too where the model has it. */
function withScale(family: Family, hasEntropy: boolean): Family {
  const { levy } = family;
  const unscaled = new WeakMap<Values, Model>();
  const modelOf = (values: Values): Model => {
    if (!unscaled.has(values)) unscaled.set(values, { family, values, entropy: values.entropy as number | undefined });
    return unscaled.get(values) as Model;
  };
  const factorOf = (values: Values): number => values.volScale as number;
  const refuseFit = (): never => {
    throw new InputError(
      "volScale: a model whose volatility has been moved cannot be fitted. Give the one before MOVE.",
    );
  };
  return {
    name: family.name,
    title: family.title,
    summary: family.summary,
    parameters: [...family.parameters, ...(hasEntropy ? [ENTROPY] : []), VOL_SCALE],
    example: { ...family.example, volScale: 1 },
    law: (values, years) => scaleLaw(lawOf(modelOf(values), years), factorOf(values)),
    increment: (values, from, to) => scaleLaw(incrementLaw(modelOf(values), from, to), factorOf(values)),
    knots: family.knots,
    isAdditive: family.isAdditive,
    levy: levy && {
      diffusionVariance: (values) => levy.diffusionVariance(values) * factorOf(values) ** 2,
      esscher: (values, tilt) => ({ ...values, ...levy.esscher(values, tilt * factorOf(values)) }),
    },
    guess: refuseFit,
    searchSpace: refuseFit,
  };
}

const scalable = new BoundedCache<string, Family>(64);

function scaled(model: Model, factor: number): Model {
  const { family, values, entropy } = model;
  if (family.parameters.includes(VOL_SCALE) && !entropy)
    return { ...model, values: { ...values, volScale: (values.volScale as number) * factor } };
  if (family.scaled && !entropy) return { ...model, values: family.scaled(values, factor) };
  check(!family.parameters.includes(VOL_SCALE), "entropy", entropy, "cannot be added to a model that has volScale");
  return {
    ...model,
    family: scalable.get(`${family.name} ${Boolean(entropy)}`, () => withScale(family, Boolean(entropy))),
    values: { ...values, ...(entropy ? { entropy } : {}), volScale: factor },
    entropy: undefined,
  };
}

/** The model with every move of the log price larger by a factor, which is a move of volatility. */
export function scaleModel(model: Model, factor: number): Model {
  if (factor === 1) return model;
  const moved = scaled(model, factor);
  // Up jumps grow no lighter with time.
  const years = moved.family.knots?.(moved.values).at(-1) ?? 1;
  if (!hasIndependentIncrements(moved) || lawOf(moved, years).upper >= 1) return moved;
  throw new NoAnswerError(
    `With volatility ${+factor.toPrecision(4)} times as high, the up jumps of this ${model.family.name} would leave ` +
      "the price no finite mean. Use a smaller move, or a model with a lighter right tail.",
  );
}
