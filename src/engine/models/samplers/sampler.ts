import type { Random } from "./random";

/** Equal steps from today. */
export interface TimeGrid {
  /** In years. */
  readonly step: number;
  readonly steps: number;
}

/** One path: where its random numbers come from, and where its steps go. */
export interface Draw {
  /**
   * A sampler takes as many numbers from here on every step, whatever its parameters. Two models that are close then
   * give paths that are close, which sensitivities need.
   */
  readonly steady: Random;
  /** For the draws whose number varies: jumps, and second tries. */
  readonly spare: Random;
  /** The change over each step in the X of the model's law, which has no drift added. */
  readonly increments: Float64Array;
  /** The variance at the end of each step, where the model has one. */
  readonly variances: Float64Array;
}

export interface Sampler {
  /** The expected number of jumps on a path that are drawn one by one. */
  readonly jumps: number;
  sample(draw: Draw): void;
}

/** A family's own way to draw its paths. */
export interface Scheme<Own> {
  /** As the `scheme` option spells it. */
  readonly name: "exact" | "qe";
  /** Present where the variance is a process of its own. */
  initialVariance?(values: Own): number;
  /** For a scheme that is not exact: the longest step that leaves no visible bias over this horizon. */
  longestStep?(values: Own, years: number): number;
  sampler(values: Own, grid: TimeGrid): Sampler;
}
