import { check } from "../../../core/errors";
import { median } from "../../../numerics/median";
import { isMissing } from "../../cells/number-text";
import { readShare } from "../../cells/read-share";
import type { Cell } from "../../cells/cells";
import type { ChainHints } from "../chain-hints";
import type { RawQuote } from "../scan-rows";
import type { StrikeLabel } from "./strike-labels";

/** What the reader tells of its choices. */
export interface Remarks {
  readonly notes: string[];
  readonly warnings: string[];
}

export interface Vols {
  /** Fractions, for each quote. Undefined stands for a missing value, and NaN for one that cannot be read. */
  readonly bids: (number | undefined)[];
  readonly asks: (number | undefined)[];
  readonly arePercent: boolean;
}

/** A typical value between these could be a pegged currency's in percent or a coin's as a fraction. */
const DOUBTFUL = { from: 1.2, percentFrom: 2.5, to: 3.5 };
const HIGHEST_TYPICAL_VOL = 5;

export const isFxSpread = (label: StrikeLabel | undefined): boolean =>
  label?.kind === "riskReversal" || label?.kind === "butterfly";

export const percent = (share: number): string => `${Number((100 * share).toPrecision(4))}%`;

/** One unit serves the whole table, apart from cells that have a % sign of their own. */
export function readVols(
  raws: readonly RawQuote[],
  labels: readonly (StrikeLabel | undefined)[],
  { volUnit }: ChainHints,
  { notes, warnings }: Remarks,
): Vols {
  const levels = raws.flatMap(({ ask }, i) => (isFxSpread(labels[i]) ? [] : (readShare(ask) ?? [])));
  const unmarked = levels.filter(({ value, isPercent }) => value > 0 && !isPercent).map(({ value }) => value);
  const typical = median(unmarked);
  const isFx = labels.some(isFxSpread);
  const arePercent = volUnit ? volUnit === "percent" : !(typical <= (isFx ? DOUBTFUL.from : DOUBTFUL.percentFrom));
  const scale = arePercent ? 100 : 1;
  const rule = "this is no implied volatility; check the columns, or give volUnit=percent or values=price";
  check(!(typical / scale > HIGHEST_TYPICAL_VOL), "vol", typical, rule);
  const reading = `Volatilities are read ${arePercent ? "in percent" : "as fractions"}`;
  if (!volUnit && typical > DOUBTFUL.from && typical < DOUBTFUL.to) {
    const remedy = `volUnit=${arePercent ? "fraction" : "percent"}`;
    warnings.push(`${reading}, so ${+typical.toPrecision(4)} is ${percent(typical / scale)}; if not, give ${remedy}.`);
  } else notes.push(`${reading}.`);

  const read = (cell: Cell | undefined): number | undefined => {
    const share = readShare(cell);
    return share ? share.value / (share.isPercent ? 100 : scale) : isMissing(cell) ? undefined : NaN;
  };
  return { bids: raws.map(({ bid }) => read(bid)), asks: raws.map(({ ask }) => read(ask)), arePercent };
}
