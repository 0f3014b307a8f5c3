/** The values a parameter may take. */
export interface Domain {
  readonly min: number;
  readonly max: number;
  readonly excludesMin?: boolean;
  readonly excludesMax?: boolean;
}

export interface Parameter {
  readonly name: string;
  readonly meaning: string;
  readonly aliases?: readonly string[];
  readonly domain: Domain;
  /** The wider domain of a law whose price need not have a finite mean. */
  readonly domainWithoutMean?: Domain;
  /** One value per knot, written in square brackets. */
  readonly isList?: boolean;
  /** True where the user chooses it, and a fit never moves it. */
  readonly isChosen?: boolean;
  /** Where a fit looks for it: on a log scale if both ends are above 0. */
  readonly search?: readonly [lowest: number, highest: number];
}

export const ANY: Domain = { min: -Infinity, max: Infinity, excludesMin: true, excludesMax: true };
export const AT_LEAST_ZERO: Domain = { ...ANY, min: 0, excludesMin: false };
export const ABOVE_ZERO: Domain = { ...ANY, min: 0 };

export function isInDomain({ min, max, excludesMin, excludesMax }: Domain, value: number): boolean {
  return (excludesMin ? value > min : value >= min) && (excludesMax ? value < max : value <= max);
}

/** Such as "at least 0 and below 1". */
export function describeDomain({ min, max, excludesMin, excludesMax }: Domain): string {
  const limits = [];
  if (min > -Infinity) limits.push(`${excludesMin ? "above" : "at least"} ${min}`);
  if (max < Infinity) limits.push(`${excludesMax ? "below" : "at most"} ${max}`);
  return limits.join(" and ") || "any number";
}

export const DIFFUSION_SIGMA: Parameter = {
  name: "sigma",
  meaning: "Volatility of the diffusion",
  aliases: ["vol", "volatility"],
  domain: AT_LEAST_ZERO,
  search: [1e-3, 10],
};

export const JUMP_RATE: Parameter = {
  name: "lambda",
  meaning: "Expected jumps per year",
  aliases: ["intensity", "lam", "lambdaJ"],
  domain: AT_LEAST_ZERO,
  search: [1e-4, 1e3],
};
