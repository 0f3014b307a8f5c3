import { check, InputError } from "../errors";
import type { Family, Values } from "./family";
import { type Law, realCumulant } from "./law";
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

/** The real-world drift: one of the two, or neither, which means mu = 0. Pricing ignores it. */
export interface Drift {
  readonly mu?: number;
  readonly location?: number;
}

/** A model whose values have been checked. It never changes. */
export interface Model extends Drift {
  readonly family: Family;
  readonly values: Values;
}

/** A family with the parameters that were given. A fit holds these and finds the rest. */
export interface PartialModel extends Drift {
  readonly family: Family;
  readonly values: Partial<Values>;
}

/** Checks each value that is given against its own range. */
export function checkRanges(parameters: readonly Parameter[], values: Partial<Values>): void {
  for (const { name, domain } of parameters) {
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
  checkRanges(family.parameters, values);
  checkRanges([MU, LOCATION], { mu: given.mu, location: given.location });
  family.check?.(values);
  return { ...given, values };
}

/** The law of the log return over `years`, without its drift. */
export function lawOf({ family, values }: Model, years: number): Law {
  return years === 0 ? gaussianLaw(0) : family.law(values, years);
}

/** What the real-world log return over `years` adds to `law`, which is the model's for that horizon. */
export function realWorldDrift({ mu = 0, location }: Drift, law: Law, years: number): number {
  return location === undefined ? mu * years - realCumulant(law, 1) : location * years;
}
