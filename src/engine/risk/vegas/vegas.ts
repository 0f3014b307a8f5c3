import { formatModel } from "../../models/format-model";
import { grossOf, type Holding, netOf, type Risk, type RiskKind, totalRisk } from "../books/risk-report";
import type { Measured } from "./measure-risks";

/** A book's risks. Plain data, so that it can cross from the Worker. */
export interface Vegas {
  /** The text of the model that the figures rest on. */
  readonly model: string;
  readonly risks: readonly Risk[];
  readonly warnings: readonly string[];
}

/** Of the vegas of the book's positions, taken by size. */
const NOTABLE_GAP = 0.02;
const NOTABLE_NOISE = 0.05;

/** The book is all that was measured, unless some of it is given. */
export function vegasOf(measured: Measured, book: readonly Holding[] = measured.positions): Vegas {
  const { market, report, warnings } = measured;
  const risks = totalRisk(report, book);
  const gap = netOf(risks, "vega") - netOf(risks, "bucket");
  const uneven =
    `The buckets miss the parallel vega by ${+gap.toPrecision(3)}, since prices do not follow small shifts evenly. ` +
    "Hold a poorly settled parameter with fix, or try another model.";
  const noise = Math.max(...risks.map(({ kind, standardError }) => (kind === "bucket" ? standardError : 0)));
  const noisy =
    `The buckets have standard errors of up to ${+noise.toPrecision(3)}. Use more paths, or hold a poorly settled ` +
    "parameter with fix.";
  const each = book.map((holding) => totalRisk(report, [holding]));
  const isNotable = (figure: number, share: number, kind: RiskKind): boolean =>
    Math.abs(figure) > share * each.reduce((sum, one) => sum + grossOf(one, kind), 0) + 1e-9 * market.curves.spot;
  return {
    model: formatModel(market.model),
    risks,
    warnings: [
      ...warnings,
      ...(isNotable(gap, NOTABLE_GAP, "expiry") ? [uneven] : []),
      ...(isNotable(noise, NOTABLE_NOISE, "vega") ? [noisy] : []),
    ],
  };
}
