import type { Steps } from "../core/steps";
import { cumulantsOf } from "../inversion/cumulants";
import { incrementLaw } from "../models/increment-law";
import { jumpDensityOf, type Law } from "../models/law";
import { lawOf, type Model } from "../models/model";
import type { TimeGrid } from "../models/samplers/sampler";

/** The change in X over one step of a model whose increments are independent. */
export interface Increment {
  readonly law: Law;
  readonly mean: number;
  readonly variance: number;
  /** The variance of X up to the step's end. */
  readonly totalVariance: number;
  /** The expected number of jumps in the step, per unit of jump size. Absent where the model does not jump. */
  readonly jumpDensity?: (x: number) => number;
  /** About the share of a jump's size over which that density changes, where that is small. */
  readonly sector?: number;
}

/** Of the variance so far. */
const ROUNDED_AWAY = 1e-11;

function incrementOver(model: Model, from: number, to: number): Increment {
  const [before, after] = [from > 0 ? lawOf(model, from) : undefined, lawOf(model, to)];
  const law = incrementLaw(model, from, to);
  const [mean, variance] = cumulantsOf(law);
  return {
    law,
    mean,
    variance,
    totalVariance: before ? cumulantsOf(after)[1] : variance,
    sector: after.jumps?.sector,
    jumpDensity: after.jumps && ((x) => Math.max(jumpDensityOf(after, x) - (before ? jumpDensityOf(before, x) : 0), 0)),
  };
}

/** False where the step's variance is 0, or only the rounding of two equal laws. */
export function isRandom({ variance, totalVariance }: Increment): boolean {
  return variance > ROUNDED_AWAY * totalVariance;
}

/** Prepares something for each step's increment. The steps of a Lévy model are all alike, and share one. */
export function* forEachIncrement<Prepared>(
  model: Model,
  { step, steps }: TimeGrid,
  prepare: (increment: Increment) => Prepared,
): Steps<Prepared[]> {
  if (model.family.levy) return new Array<Prepared>(steps).fill(prepare(incrementOver(model, 0, step)));
  const all: Prepared[] = [];
  for (let i = 0; i < steps; i++) {
    yield { fraction: i / steps, label: "Tabulating the steps" };
    all.push(prepare(incrementOver(model, i * step, (i + 1) * step)));
  }
  return all;
}
