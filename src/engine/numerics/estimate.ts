export interface Estimate {
  value: number;
  /** A bound on the absolute error. Infinite or NaN where the method failed. */
  error: number;
}
