import { check, InputError } from "../core/errors";
import type { Family, Values } from "./family";
import { type Law, realCumulant } from "./law";
import { entropyTilting, type Tilting } from "./laws/entropy";
import { jumpsOnSide } from "./laws/entropy-samples";
import { gaussianLaw } from "./laws/gaussian";
import { ANY, describeDomain, isInDomain, type Parameter } from "./parameter";

export const MU: Parameter = {
  name: "mu",
  meaning: "Real-world growth rate of the price",
  aliases: ["growth"],
  domain: ANY,
};
export const LOCATION: Parameter = {
  name: "location",
  meaning: "Linear term of the real-world log return, per year",
  aliases: ["loc"],
  domain: ANY,
};

export const ENTROPY: Parameter = {
  name: "entropy",
  meaning: "The β of a minimal-entropy measure, which multiplies the jump density by exp(β·(exp(x) − 1))",
  domain: ANY,
};

/** The real-world drift: one of the two, or neither, which means mu = 0. Pricing ignores it. */
export interface Drift {
  readonly mu?: number;
  readonly location?: number;
}

/** A model whose values have been checked. It never changes. */
export interface Model extends Drift {
  readonly family: Family;
  readonly values: Values;
  /** Only for a Lévy family. It changes the law, so `family.law` alone does not describe such a model. */
  readonly entropy?: number;
  /** Set where the price has no finite mean. The model then has a distribution, and no prices. */
  readonly hasNoMean?: true;
}

/** A family with the parameters that were given. A fit holds these and finds the rest. */
export interface PartialModel extends Drift {
  readonly family: Family;
  readonly values: Partial<Values>;
  readonly entropy?: number;
}

/** mu is the growth of the mean price, and a pricing measure matches it. Only a location does without it. */
export function needsFiniteMean({ location, entropy }: Pick<PartialModel, "location" | "entropy">): boolean {
  return location === undefined || entropy !== undefined;
}

/** Checks each value that is given against its own range. */
export function checkRanges(parameters: readonly Parameter[], values: Partial<Values>, needsMean = true): void {
  for (const parameter of parameters) {
    const { name } = parameter;
    const domain = (needsMean ? undefined : parameter.domainWithoutMean) ?? parameter.domain;
    const value = values[name];
    const checkOne = (label: string, one: number): void => {
      if (!isInDomain(domain, one))
        check(false, label, one, `must be ${Number.isFinite(one) ? describeDomain(domain) : "a finite number"}`);
    };
    if (typeof value === "number") checkOne(name, value);
    else value?.forEach((one, i) => checkOne(`${name}[${i + 1}]`, one));
  }
}

export function missingParameters({ family, values }: PartialModel): string[] {
  return family.parameters.map(({ name }) => name).filter((name) => values[name] === undefined);
}

/** Such a model takes no entropy above 0, which would make those jumps infinitely many. */
export function hasUpJumps({ family, values }: Model): boolean {
  return jumpsOnSide(family.law(values, 1), 1);
}

function checkEntropy(model: Model): void {
  const { family, entropy } = model;
  if (entropy === undefined) return;
  check(family.levy !== undefined, "entropy", entropy, `needs a Lévy model, which ${family.name} is not`);
  check(
    entropy <= 0 || !hasUpJumps(model),
    "entropy",
    entropy,
    "must not be above 0 in a model with up jumps, which would become infinitely many",
  );
}

function checkWithMean({ family, values }: Model): void {
  checkRanges(family.parameters, values);
  family.check?.(values);
}

function hasMean(model: Model): boolean {
  try {
    checkWithMean(model);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** The only way to a Model: throws where a parameter is missing or a condition is broken. */
export function createModel(given: PartialModel): Model {
  const { family } = given;
  const missing = missingParameters(given);
  if (missing.length > 0) {
    const names = family.parameters.map(({ name }) => name);
    throw new InputError(
      `${family.name} needs a value for ${missing.join(", ")}. Its parameters are ${names.join(", ")}.`,
    );
  }
  const values = Object.fromEntries(family.parameters.map(({ name }) => [name, given.values[name]])) as Values;
  const needsMean = !family.levy || needsFiniteMean(given);
  checkRanges(family.parameters, values, needsMean);
  checkRanges([MU, LOCATION, ENTROPY], { mu: given.mu, location: given.location, entropy: given.entropy });
  const model = { ...given, values };
  if (needsMean) family.check?.(values);
  else if (!hasMean(model)) return { ...model, hasNoMean: true };
  checkEntropy(model);
  return model;
}

const tiltings = new WeakMap<Model, Tilting>();

/** The law of the log return over `years`, without its drift. Throws where the price has no finite mean. */
export function lawOf(model: Model, years: number): Law {
  if (model.hasNoMean) checkWithMean(model);
  return anyLawOf(model, years);
}

/** The same for a caller that needs no mean of the price. */
export function anyLawOf(model: Model, years: number): Law {
  if (years === 0) return gaussianLaw(0);
  const { family, values, entropy } = model;
  const law = family.law(values, years);
  if (!entropy || !family.levy) return law;
  const tilting =
    tiltings.get(model) ?? entropyTilting(family.law(values, 1), family.levy.diffusionVariance(values), entropy);
  tiltings.set(model, tilting);
  return tilting(law, years);
}

/** What the real-world log return over `years` adds to `law`, which is the model's for that horizon. */
export function realWorldDrift({ mu = 0, location }: Drift, law: Law, years: number): number {
  return location === undefined ? mu * years - realCumulant(law, 1) : location * years;
}
