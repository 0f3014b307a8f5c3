/** A number with its error. */
export interface Estimate {
  value: number;
  /** A bound on the absolute error, or for a simulation the standard error. Infinite or NaN where the method failed. */
  error: number;
}
