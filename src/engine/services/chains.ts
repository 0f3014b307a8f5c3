import { MOST_YEARS } from "../core/checks";
import { check } from "../core/errors";
import { curveAt, type CurvePoint, type CurveValue } from "../curves/listed-forwards";

export { CURVE_VALUES, curveAt, type CurvePoint } from "../curves/listed-forwards";
export { COLUMN_ROLES, type ColumnRole } from "../io/chains/chain-hints";
export { CHAIN_OPTIONS } from "../io/chains/chain-options";
export { readDividends, spellDividends } from "../io/chains/dividend-text";
export { readExclusions, spellExclusions } from "../io/chains/exclusion-text";
export { type ChainRequest, readChain, readChainWith } from "../io/chains/read-chain";
export { readCurve } from "../io/chains/read-curve";
export { recogniseChain } from "../io/chains/recognise-chain";
export type { RecognisedColumn, Recognition, Sourced } from "../io/chains/recognition";
export { chainTable } from "../io/results/chain-table";
export { forwardsTable } from "../io/results/forwards-table";
export { expiryCarries, type ExpiryCarry } from "../quotes/expiry-carries";
export type { Exercise, ExpiryForward, ListedContract, OptionChain, ParityPair, Slice, Surface } from "../quotes/chain";
export type { Exclusion } from "../quotes/exclusions";
export { requireForwards, requireQuotes } from "../quotes/require-quotes";
export { type DatedDividend, DEFAULT_SETTINGS, type Objective } from "../quotes/settings";
export { countStatuses, type Status, STATUSES } from "../quotes/statuses";

/** CURVE. */
export function curve(points: readonly CurvePoint[], years: number, what: CurveValue, spot?: number): number {
  check(years >= 0 && years <= MOST_YEARS, "years", years, `give a time from 0 to ${MOST_YEARS} years, not a date`);
  check(spot === undefined || spot > 0, "spot", spot, "give a positive price, or leave it out");
  return curveAt(points, years, what, spot);
}
