import type { Law } from "../../models/law";

/** The law of one period's return: the law's X plus the drift. */
export interface Candidate {
  readonly law: Law;
  readonly drift: number;
}

export interface Score {
  /** On the scale of a log-likelihood: a rise of ½ is about one standard error. Not finite for a hopeless candidate. */
  readonly loss: number;
  /** Log densities or residuals. The products of their slopes add up to the loss's expected curvature. */
  readonly terms: Float64Array;
}

/** What a fit minimises. */
export type Criterion = (candidate: Candidate) => Score;
