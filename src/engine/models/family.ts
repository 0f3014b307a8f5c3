import { clamp } from "../numerics/clamp";
import type { Dynamics } from "./dynamics";
import type { Law } from "./law";
import type { Parameter } from "./parameter";
import type { Scheme } from "./samplers/sampler";
import type { SearchSpace } from "./search-space";

/** Parameter values by name. */
export type Values = Readonly<Record<string, number | readonly number[]>>;

/** The look of the log return over `years`, from which a family guesses its parameters. */
export interface Shape {
  readonly years: number;
  /** Per year. */
  readonly variance: number;
  readonly skewness: number;
  /** Above 0. */
  readonly excessKurtosis: number;
}

/** Another way to write a family's parameters. */
export interface OtherForm<Own> {
  readonly parameters: readonly Parameter[];
  convert(values: Readonly<Record<string, number>>, needsMean?: boolean): Own;
}

/** What only a Lévy process has. */
export interface LevyTraits<Own> {
  /** The annual variance of the Brownian part. */
  diffusionVariance(values: Own): number;
  /** The parameters whose cumulant is K(s + tilt) − K(tilt), up to a linear term. */
  esscher(values: Own, tilt: number): Own;
}

/** A kind of model. One of these, and a line in the catalogue, is all that a new model needs. */
export interface Family<Own extends Values = Values> {
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Other names, besides the title. */
  readonly aliases?: readonly string[];
  /** In positional order. */
  readonly parameters: readonly Parameter[];
  /** True where `location` comes before them. */
  readonly leadsWithLocation?: boolean;
  readonly otherForms?: readonly OtherForm<Own>[];
  readonly example: Own;
  /** Throws where values that are each in range break a condition together. A Lévy family's only one is a finite mean price. */
  check?(values: Own): void;
  /** For years above 0. */
  law(values: Own, years: number): Law;
  /** The law between two times, where an additive family has a better way than the difference of two cumulants. */
  increment?(values: Own, from: number, to: number): Law;
  /** The parameters with volatility higher by a factor. Without it the model gains `volScale`, which a random variance rules out. */
  scaled?(values: Own, factor: number): Own;
  /** The expected sum of squared log returns. Only needed where the variance is random. */
  expectedVariation?(values: Own, years: number): number;
  /** The times at which the law is not smooth in time. */
  knots?(values: Own): readonly number[];
  readonly levy?: LevyTraits<Own>;
  /** True where increments are independent but change with time. Like a Lévy model, it then simulates from its law. */
  readonly isAdditive?: boolean;
  /** True where it can follow the quotes so closely that its calibration weighs them by their spreads by default. */
  readonly fitsSpreads?: boolean;
  /** For a model whose state is the price and its variance: how the two move, from which a grid can price. */
  dynamics?(values: Own): Dynamics;
  /** Its own way to draw paths: the default where it is given, and the only way where increments depend on the past. */
  readonly scheme?: Scheme<Own>;
  /** Starting values for a fit. `expiries` are the years of a calibration's expiries. */
  guess(shape: Shape, expiries: readonly number[], held: Partial<Own>): Own;
  /** The coordinates of a calibration, where each parameter's own search range will not do. */
  searchSpace?(held: Partial<Own>, expiries: readonly number[]): SearchSpace<Own>;
}

/** The number of jumps or of clock ticks is unknown, so guesses share these summaries of a shape. */
export function tailsOf({ years, variance, skewness, excessKurtosis }: Shape): { size: number; lean: number } {
  return {
    // The fourth cumulant over the second is the square of a typical jump.
    size: Math.sqrt(excessKurtosis * variance * years),
    // From −1, where every jump is down, to 1.
    lean: clamp(skewness / Math.sqrt(excessKurtosis), -0.8, 0.8),
  };
}
