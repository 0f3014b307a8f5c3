import { Complex } from "../numerics/complex";
import type { Law } from "./law";

const value = new Complex();

/** The increment's cumulant is the difference of the two, and the later strip is the narrower (Azzone §2.4). */
export function lawBetween(before: Law, after: Law): Law {
  return {
    cumulant: (s, out) => after.cumulant(s, out).add(before.cumulant(s, value), -1),
    lower: Math.max(before.lower, after.lower),
    upper: Math.min(before.upper, after.upper),
    slope: after.slope - before.slope,
    cone: Math.min(before.cone ?? Infinity, after.cone ?? Infinity),
    ripple: after.ripple && ((s) => Math.max((after.ripple?.(s) ?? 0) - (before.ripple?.(s) ?? 0), 0)),
  };
}
