// Azzone's (2025) Remark 2.10: the damping minimises the aliasing, the step follows from it, and the size from the truncation.
import { check } from "../../core/errors";
import type { Law } from "../../models/law";
import { clamp } from "../../numerics/clamp";
import { Aliasing, type Moment } from "./aliasing";
import type { DampedTransform } from "./damped-transform";
import type { Envelope } from "./envelope";
import type { Rule } from "./quadrature-rules";

export interface GridSettings {
  readonly n?: number;
  readonly step?: number;
  readonly alpha?: number;
}

export const FEWEST_NODES = 16;
export const MOST_NODES = 65_536;
const MOST_SLOW_NODES = 8192;
/** A rule gives its last nodes less than their weight, so its truncation is counted from this many before the end. */
export const END_NODES = 3;
/** A larger integrand than this power of e costs more in truncation than its wider step saves. */
const LARGEST_LOG_MOMENT = 2;
/** Multiples of the ideal step, tried where the size is fixed or runs out. */
const STRETCHES = Array.from({ length: 81 }, (_, i) => 2 ** (i / 8 - 2));

/** How often one grid may evaluate the law's cumulant without holding up the sheet. */
export function mostEvaluations({ isSlow }: Law): number {
  return isSlow ? MOST_SLOW_NODES : MOST_NODES;
}

export function checkDamping({ law, pole }: DampedTransform, alpha: number): void {
  const [lowest, highest] = [law.lower - pole, law.upper - pole].map((edge) => +edge.toPrecision(6));
  const rule = `lies outside this model's strip, from ${lowest} to ${highest}. Leave alpha out to have it chosen`;
  check(alpha + pole > law.lower && alpha + pole < law.upper, "alpha", alpha, rule);
  check(
    alpha !== 0 && alpha !== -pole,
    "alpha",
    alpha,
    "is a pole of the transform. Leave alpha out to have it chosen",
  );
}

/**
 * The line that allows the widest step, for strikes on one side of the forward. It lies on that side of the poles or
 * between them, so that undoing the damping never magnifies the error of an option in the money.
 */
export function chooseLine(transform: DampedTransform, table: readonly Moment[], side: 1 | -1, aim: number): Aliasing {
  const suitsSide = (power: number): boolean => (side > 0 ? power > 0 : power < transform.pole);
  const candidates = table
    .filter(({ power, logMoment }) => suitsSide(power) && power !== 0 && power !== 1 && logMoment <= LARGEST_LOG_MOMENT)
    .map(({ power }) => new Aliasing(transform, table, power));
  const periods = candidates.map((candidate) => candidate.periodFor(aim));
  return candidates[periods.indexOf(Math.min(...periods))] ?? new Aliasing(transform, table, 0.5);
}

/** Keeps what the settings give, and chooses the rest to bring each error bound at the money down to `aim`. */
export function chooseGrid(
  { n, step }: GridSettings,
  rule: Rule,
  aliasing: Aliasing,
  envelope: Envelope,
  aim: number,
): { count: number; step: number } {
  const ideal = step ?? (2 * Math.PI * rule.periodShare) / aliasing.periodFor(aim);
  const needed = 2 ** Math.ceil(Math.log2(envelope.frequencyFor(aim) / ideal + END_NODES));
  const count = n ?? clamp(needed, FEWEST_NODES, mostEvaluations(aliasing.transform.law));
  if (step !== undefined || (n === undefined && count >= needed)) return { count, step: ideal };

  const errors = STRETCHES.map((stretch) => {
    const period = (2 * Math.PI * rule.periodShare) / (ideal * stretch);
    return aliasing.bound(period, 0) + envelope.truncation((count - END_NODES) * ideal * stretch);
  });
  return { count, step: ideal * (STRETCHES[errors.indexOf(Math.min(...errors))] ?? 1) };
}
