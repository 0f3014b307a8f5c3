import { parseModel } from "../services/models";
import { simulate as simulateDates, SIMULATION_OPTIONS } from "../services/paths";
import { finish } from "../services/steps";
import { ANY_NUMBER, modelText, readFields } from "./read-arguments";

export interface SimulationTerms {
  readonly spot: number;
  readonly years: number;
  readonly steps: number;
  readonly paths: number;
  /** With a rate the paths are risk-neutral. Without one they have the model's real-world drift. */
  readonly rate?: number;
  readonly dividend?: number;
  /** The same seed always gives the same paths, and so does none. */
  readonly seed?: number;
  readonly scheme?: "exact" | "qe" | "inversion" | "truncation";
  /** The smallest jump that the truncation scheme draws. */
  readonly epsilon?: number;
  readonly output?: "price" | "variance";
}

const FIELDS = {
  spot: ANY_NUMBER,
  years: ANY_NUMBER,
  steps: ANY_NUMBER,
  paths: ANY_NUMBER,
  rate: ANY_NUMBER,
  dividend: ANY_NUMBER,
  ...SIMULATION_OPTIONS,
};

/** The paths of LEVY.SIMULATE: one array for each, of steps + 1 values, the first being today's. */
export function simulate(model: string, terms: SimulationTerms): number[][] {
  const parsed = parseModel(modelText(model));
  const dates = finish(simulateDates(parsed, readFields("terms", terms, FIELDS, ["spot", "years", "steps", "paths"])));
  return dates[0].map((_, path) => dates.map((values) => values[path]));
}
