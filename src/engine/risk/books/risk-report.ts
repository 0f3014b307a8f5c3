import { spellDate } from "../../core/calendar";
import type { Slice } from "../../quotes/chain";
import { type Bucket, bucketShare } from "./buckets";

export type RiskKind = "value" | "delta" | "vega" | "rotation" | "bucket" | "expiry" | "parameter";

/** One row of a report. */
export interface RiskLine {
  readonly kind: RiskKind;
  /** Within its kind, such as "6m", "2026-06-19" or "sigma". */
  readonly name: string;
  /** As a sheet shows it, such as "vega 6m". */
  readonly label: string;
  /** The time of a bucket or an expiry. */
  readonly years?: number;
}

export interface Risk extends RiskLine {
  readonly value: number;
  /** 0 where nothing was simulated. */
  readonly standardError: number;
}

/** The lines of a report, and how to get them from a unit's risk. */
export interface Report {
  readonly lines: readonly RiskLine[];
  figuresOf(unitRisk: readonly number[]): number[];
}

const TOTALS = ["value", "delta", "vega", "rotation"] as const;

/** A unit's risk lists the totals, the expiries and the parameters. The report puts the buckets after the totals. */
export function reportOf(buckets: readonly Bucket[], slices: readonly Slice[], parameters: readonly string[]): Report {
  const vega = (kind: RiskKind, name: string, years: number): RiskLine => ({
    kind,
    name,
    label: `vega ${name}`,
    years,
  });
  return {
    lines: [
      ...TOTALS.map((kind) => ({ kind, name: kind, label: kind })),
      ...buckets.map(({ name, years }) => vega("bucket", name, years)),
      ...slices.map(({ expiry, years }) => vega("expiry", spellDate(expiry), years)),
      ...parameters.map((name): RiskLine => ({ kind: "parameter", name, label: `sensitivity ${name}` })),
    ],
    figuresOf(risk) {
      const rest = risk.slice(TOTALS.length);
      const inBucket = (_: Bucket, index: number): number =>
        slices.reduce((sum, { years }, i) => sum + bucketShare(buckets, index, years) * rest[i], 0);
      return [...risk.slice(0, TOTALS.length), ...buckets.map(inBucket), ...rest];
    },
  };
}

/** The risk of holding the given quantities of units whose risks are known batch by batch. */
export function totalRisk(report: Report, units: readonly number[][][], quantities: readonly number[]): Risk[] {
  const count = units.reduce((most, batches) => Math.max(most, batches.length), 1);
  const batches = Array.from({ length: count }, (_, batch) => {
    const total = units[0][0].map(() => 0);
    units.forEach((unit, i) => (unit[batch] ?? unit[0]).forEach((figure, k) => (total[k] += quantities[i] * figure)));
    return report.figuresOf(total);
  });
  return report.lines.map((line, k) => {
    const value = batches.reduce((sum, figures) => sum + figures[k], 0) / count;
    const squares = batches.reduce((sum, figures) => sum + (figures[k] - value) ** 2, 0);
    return { ...line, value, standardError: count > 1 ? Math.sqrt(squares / (count * (count - 1))) : 0 };
  });
}

/** The sum of the sizes of the figures of one kind. */
export function grossOf(risks: readonly Risk[], kind: RiskKind): number {
  return risks.reduce((sum, risk) => sum + (risk.kind === kind ? Math.abs(risk.value) : 0), 0);
}
