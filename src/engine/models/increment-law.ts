import { Complex } from "../numerics/complex";
import type { Law } from "./law";
import { lawOf, type Model } from "./model";

/** The increment's cumulant is the difference of the two, and the later strip is the narrower (Azzone §2.4). */
function lawBetween(before: Law, after: Law): Law {
  const value = new Complex();
  return {
    cumulant: (s, out) => after.cumulant(s, out).add(before.cumulant(s, value), -1),
    lower: Math.max(before.lower, after.lower),
    upper: Math.min(before.upper, after.upper),
    slope: after.slope - before.slope,
    cone: Math.min(before.cone ?? Infinity, after.cone ?? Infinity),
    ripple: after.ripple && ((s) => Math.max((after.ripple?.(s) ?? 0) - (before.ripple?.(s) ?? 0), 0)),
  };
}

/** True for Lévy and additive models, whose increments have laws of their own. */
export function hasIndependentIncrements({ family }: Model): boolean {
  return family.levy !== undefined || family.isAdditive === true;
}

/** The law of the change in X between two times, for a model with independent increments. */
export function incrementLaw(model: Model, from: number, to: number): Law {
  if (from === 0 || model.family.levy) return lawOf(model, to - from);
  return model.family.increment?.(model.values, from, to) ?? lawBetween(lawOf(model, from), lawOf(model, to));
}
