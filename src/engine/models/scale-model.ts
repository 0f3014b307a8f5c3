import { NoAnswerError } from "../core/errors";
import { Complex } from "../numerics/complex";
import type { Family, Values } from "./family";
import type { Law } from "./law";
import { ENTROPY, lawOf, type Model } from "./model";
import { ABOVE_ZERO, type Parameter } from "./parameter";

const SCALE: Parameter = { name: "scale", meaning: "Factor on every move of the log price", domain: ABOVE_ZERO };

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

/** A family with `scale` as one more parameter. It is in no catalogue, so its text is not read back. */
function withScale(family: Family): Family {
  const { levy } = family;
  const unscaled = new WeakMap<Values, Model>();
  const modelOf = (values: Values): Model => {
    if (!unscaled.has(values)) unscaled.set(values, { family, values, entropy: values.entropy as number | undefined });
    return unscaled.get(values) as Model;
  };
  const factorOf = (values: Values): number => values.scale as number;
  return {
    name: family.name,
    title: family.title,
    summary: family.summary,
    parameters: [...family.parameters, ENTROPY, SCALE],
    example: { ...family.example, scale: 1 },
    law: (values, years) => scaleLaw(lawOf(modelOf(values), years), factorOf(values)),
    knots: family.knots,
    isAdditive: family.isAdditive,
    levy: levy && {
      diffusionVariance: (values) => levy.diffusionVariance(values) * factorOf(values) ** 2,
      esscher: (values, tilt) => ({ ...values, ...levy.esscher(values, tilt * factorOf(values)) }),
    },
    guess: (...given) => ({ ...family.guess(...given), scale: 1 }),
  };
}

const scalable = new WeakMap<Family, Family>();

function scaled(model: Model, factor: number): Model {
  const { family, values, entropy } = model;
  if (family.scaled && !entropy) return { family, values: family.scaled(values, factor) };
  if (family.parameters.includes(SCALE))
    return { family, values: { ...values, scale: (values.scale as number) * factor } };
  if (!scalable.has(family)) scalable.set(family, withScale(family));
  return { family: scalable.get(family) as Family, values: { ...values, ...(entropy && { entropy }), scale: factor } };
}

/** For pricing: the model with every move of the log price larger by a factor, which is a move of volatility. */
export function scaleModel(model: Model, factor: number, longestYears: number): Model {
  if (factor === 1) return model;
  const moved = scaled(model, factor);
  if (lawOf(moved, longestYears).upper >= 1) return moved;
  throw new NoAnswerError(
    `With volatility ${+factor.toPrecision(4)} times as high, the up jumps of this ${model.family.name} would leave ` +
      "the price no finite mean. Use a smaller move, or a model with a lighter right tail.",
  );
}
