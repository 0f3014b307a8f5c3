import type { Model } from "../../models/model";
import { clamp } from "../../numerics/clamp";
import { grossOf, type Risk } from "../books/risk-report";

export interface RankedParameter {
  readonly name: string;
  readonly sensitivity: number;
  /** Over the runs. Undefined with fewer than two. */
  readonly deviation: number | undefined;
  /** The size of the sensitivity times the deviation: what a usual change of the parameter does to the book. */
  readonly impact: number | undefined;
}

/** A list is read at the given time, since its knots move from day to day. */
function valueAt({ family, values }: Model, name: string, years: number): number {
  const value = values[name];
  if (typeof value === "number") return value;
  const knots = family.knots?.(values) ?? [];
  if (knots.length < 2) return value[0];
  const next = clamp(knots.filter((knot) => knot < years).length, 1, knots.length - 1);
  const share = clamp((years - knots[next - 1]) / (knots[next] - knots[next - 1]), 0, 1);
  return value[next - 1] + share * (value[next] - value[next - 1]);
}

function deviationOf(values: readonly number[]): number | undefined {
  if (values.length < 2) return undefined;
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1));
}

/** Azzone's (§3.3) rule of thumb for which parameters matter, the most first. The runs are of the risks' own family. */
export function rankParameters(risks: readonly Risk[], runs: readonly Model[]): RankedParameter[] {
  const weighted = risks.map((risk) => ({ ...risk, value: risk.value * (risk.years ?? 0) }));
  const usualExpiry = grossOf(weighted, "expiry") / grossOf(risks, "expiry") || 0;
  return risks
    .filter(({ kind }) => kind === "parameter")
    .map(({ name, value: sensitivity }) => {
      const deviation = deviationOf(runs.map((run) => valueAt(run, name, usualExpiry)));
      return { name, sensitivity, deviation, impact: deviation && Math.abs(sensitivity) * deviation };
    })
    .sort((a, b) => (b.impact ?? 0) - (a.impact ?? 0));
}
