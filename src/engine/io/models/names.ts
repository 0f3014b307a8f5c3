import { InputError, quote } from "../../core/errors";
import { CATALOGUE } from "../../models/catalogue";
import type { Family } from "../../models/family";
import type { Parameter } from "../../models/parameter";

const GREEK: Readonly<Record<string, string>> = {
  α: "alpha",
  β: "beta",
  δ: "delta",
  ε: "epsilon",
  η: "eta",
  θ: "theta",
  κ: "kappa",
  λ: "lambda",
  μ: "mu",
  ν: "nu",
  ξ: "xi",
  ρ: "rho",
  σ: "sigma",
  ς: "sigma",
};

/** A name without its letter case, spacing, subscripts or Greek letters. A final + or − counts. */
export function plainName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .trim()
    .replace(/[α-ω]/g, (letter) => GREEK[letter] ?? letter)
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\s_.]|-(?!$)/g, "");
}

const FAMILIES = new Map(
  CATALOGUE.flatMap((family) =>
    [family.name, family.title, ...(family.aliases ?? [])].map((name) => [plainName(name), family] as const),
  ),
);

export function familyNamed(name: string): Family | undefined {
  return FAMILIES.get(plainName(name));
}

export function findFamily(name: string): Family {
  const family = familyNamed(name);
  if (family) return family;
  throw new InputError(
    `${quote("model", name.trim())}: unknown. The models are ${CATALOGUE.map((one) => one.name).join(", ")}.`,
  );
}

/** A parameter's own name wins over another's alias. */
export function findParameter(parameters: readonly Parameter[], name: string): Parameter | undefined {
  const wanted = plainName(name);
  return (
    parameters.find((parameter) => parameter.name.toLowerCase() === wanted) ??
    parameters.find(({ aliases }) => aliases?.some((alias) => alias.toLowerCase() === wanted))
  );
}
