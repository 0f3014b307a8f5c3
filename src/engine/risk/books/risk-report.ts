import { type Bucket, bucketShare } from "./buckets";
import type { Move } from "./move";
import { type UnitRisk, weightedSum } from "./unit-risk";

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

/** A move of the model, and the row that reports the derivative along it. */
export interface RiskFactor extends Move {
  readonly line: RiskLine;
}

/** What a report has rows for, besides the value and the delta. */
export interface Report {
  readonly factors: readonly RiskFactor[];
  readonly buckets: readonly Bucket[];
}

/** A quantity of something whose risk is known: once where a method values it, or else for each batch of paths. */
export interface Holding {
  readonly quantity: number;
  readonly batches: readonly UnitRisk[];
}

export const totalLine = (kind: RiskKind): RiskLine => ({ kind, name: kind, label: kind });

export function vegaLine(kind: "bucket" | "expiry", name: string, years: number): RiskLine {
  return { kind, name, label: `vega ${name}`, years };
}

interface Figure {
  readonly line: RiskLine;
  readonly value: number;
}

/** In the order of VEGAS's rows. */
function figuresOf({ factors, buckets }: Report, { value, delta, derivatives }: UnitRisk): Figure[] {
  const moved = factors.map(({ line }, move) => ({ line, value: derivatives[move] }));
  const ofKind = (kind: RiskKind): Figure[] => moved.filter(({ line }) => line.kind === kind);
  const expiries = ofKind("expiry");
  return [
    { line: totalLine("value"), value },
    { line: totalLine("delta"), value: delta },
    ...ofKind("vega"),
    ...ofKind("rotation"),
    ...buckets.map(({ name, years }, index) => ({
      line: vegaLine("bucket", name, years),
      value: expiries.reduce((sum, vega) => sum + bucketShare(buckets, index, vega.line.years ?? 0) * vega.value, 0),
    })),
    ...expiries,
    ...ofKind("parameter"),
  ];
}

/** The risk of some holdings together. The scatter of a figure over the batches gives its standard error. */
export function totalRisk(report: Report, holdings: readonly Holding[]): Risk[] {
  const count = holdings.reduce((most, { batches }) => Math.max(most, batches.length), 1);
  const samples = Array.from({ length: count }, (_, batch) => {
    const terms = holdings.map(({ quantity, batches }) => ({ weight: quantity, risk: batches[batch] ?? batches[0] }));
    return figuresOf(report, weightedSum(terms));
  });
  return samples[0].map(({ line }, row) => {
    const value = samples.reduce((sum, figures) => sum + figures[row].value, 0) / count;
    const squares = samples.reduce((sum, figures) => sum + (figures[row].value - value) ** 2, 0);
    return { ...line, value, standardError: count > 1 ? Math.sqrt(squares / (count * (count - 1))) : 0 };
  });
}

/** The sum of the figures of one kind. */
export function netOf(risks: readonly Risk[], kind: RiskKind): number {
  return risks.reduce((sum, risk) => sum + (risk.kind === kind ? risk.value : 0), 0);
}

/** The sum of their sizes. */
export function grossOf(risks: readonly Risk[], kind: RiskKind): number {
  return risks.reduce((sum, risk) => sum + (risk.kind === kind ? Math.abs(risk.value) : 0), 0);
}
