// The last step of reading: strikes and prices in the currency of the underlying, whatever the table quotes.
import type { Steps } from "../../core/steps";
import type { ListedQuote, Listing } from "../../quotes/listing";
import { readNumberColumns } from "../cells/number-columns";
import { roughNumber } from "../cells/number-text";
import { readShare } from "../cells/read-share";
import type { ChainDates } from "./chain-dates";
import type { ChainOptions } from "./chain-options";
import { checkTypedOptions } from "./check-typed-options";
import { requireReadable } from "./complete-quotes";
import { findSpot } from "./find-spot";
import { askQuantity, judgeMatrix, type Point, quantityNamedIn, quantityShownBy, typeShownBy } from "./judge-values";
import { DECIMAL_REMEDY, decimalMarkOf, listQuotes } from "./list-quotes";
import { convertCoin, findUnits } from "./price-units";
import type { Recognition, Sourced } from "./recognition";
import type { Scan } from "./scan-chain";
import { priceVols } from "./vols/price-vols";
import type { Remarks } from "./vols/read-vols";
import { statedTerms } from "./vols/stated-terms";
import { readStrikeLabel } from "./vols/strike-labels";

export interface DatedTable {
  readonly scan: Scan;
  /** One for each of the scan's. Only a list of prices has its strikes and prices yet. */
  readonly quotes: readonly ListedQuote[];
  readonly dates: ChainDates;
  readonly valuationDate: number;
  readonly isCoin: boolean;
}

interface Values extends Pick<Listing, "quotes" | "vols"> {
  /** Where calls and puts cost the same. */
  readonly money?: number;
  readonly isInCoin?: boolean;
}

const withoutFault = (quotes: readonly ListedQuote[]): ListedQuote[] => quotes.filter(({ fault }) => !fault);

export function* spotOf(scan: Scan, quotes: readonly ListedQuote[], hints: ChainOptions): Steps<Sourced | undefined> {
  if (hints.spot !== undefined) return { value: hints.spot, source: "the spot option" };
  const kept = withoutFault(quotes);
  if (!scan.isMatrix && scan.quantity === "price") return findSpot(kept, scan.spots);
  const stated = statedTerms(scan.captions, scan.titles).spot;
  const inColumn = findSpot(kept, []);
  if (inColumn || !stated)
    return (
      inColumn ??
      findSpot(
        kept,
        scan.spots.filter(({ isLabelled }) => isLabelled),
      )
    );
  const { spot } = yield* readNumberColumns({ spot: [stated.cell] }, DECIMAL_REMEDY, decimalMarkOf(scan.quotes, hints));
  return spot[0] && spot[0] > 0 ? { value: spot[0], source: `row ${stated.row + 1}` } : undefined;
}

function pointsOf({ scan, quotes, valuationDate }: DatedTable): Point[] {
  return scan.quotes.flatMap(({ strike, ask, type }, i) => {
    const { fault, expiry = NaN } = quotes[i];
    const point = {
      days: expiry - valuationDate,
      strike: readStrikeLabel(strike)?.value,
      value: readShare(ask)?.value ?? roughNumber(ask),
      type,
    };
    return fault || !point.strike || !point.value ? [] : [point as Point];
  });
}

export function* readValues(
  table: DatedTable,
  hints: ChainOptions,
  remarks: Remarks,
  found: Recognition,
): Steps<Values> {
  const { scan, quotes } = table;
  const isByDelta = (): boolean =>
    /delta/i.test(scan.strikeHeader) ||
    scan.quotes.some(({ strike }) => /^(delta|riskReversal)$/.test(readStrikeLabel(strike)?.kind ?? ""));
  found.values = scan.quantity ?? judgeMatrix(pointsOf(table), scan.titles, isByDelta());
  if (found.values === "price")
    return yield* readPrices(
      table,
      scan.isMatrix ? yield* matrixPrices(table, hints, remarks) : quotes,
      hints,
      remarks,
      found,
    );
  found.spot = yield* spotOf(scan, quotes, hints);
  found.isByDelta = isByDelta();
  const values = yield* priceVols(
    { ...table, spot: found.spot?.value, stated: statedTerms(scan.captions, scan.titles) },
    hints,
    remarks,
  );
  checkTypedOptions(hints, withoutFault(values.quotes));
  return values;
}

function* matrixPrices(table: DatedTable, hints: ChainOptions, { notes }: Remarks): Steps<ListedQuote[]> {
  const { scan, quotes, dates } = table;
  const shown = scan.quotes.some(({ type }) => type) ? undefined : typeShownBy(pointsOf(table));
  if (shown)
    notes.push(`The prices are read as ${shown}s, since they ${shown === "call" ? "fall" : "rise"} with the strike.`);
  const raws = scan.quotes.map((raw) => ({
    ...raw,
    type: raw.type ?? shown,
    strike: readStrikeLabel(raw.strike)?.number ?? raw.strike,
  }));
  const priced = yield* listQuotes(raws, dates, { decimal: hints.decimal, timeUnit: hints.timeUnit ?? scan.timeUnit });
  const merged = priced.map(({ type, strike, bid, ask, fault }, i) => ({
    ...quotes[i],
    type,
    strike,
    bid,
    ask,
    fault: quotes[i].fault ?? fault,
  }));
  requireReadable(merged, raws);
  return merged;
}

/** Calls beside puts are tested by parity. Alone, prices that behave as volatilities do may well be those. */
function refuseVols({ scan, valuationDate }: DatedTable, kept: readonly ListedQuote[]): void {
  const points = kept.map(({ expiry = NaN, strike = NaN, ask = NaN, type }) => ({
    days: expiry - valuationDate,
    strike,
    value: ask,
    type,
  }));
  const shown = quantityShownBy(points);
  if (shown === "vol") throw askQuantity("its values hardly grow with time", "vol");
  if (!shown && quantityNamedIn(scan.titles) === "vol" && !typeShownBy(points))
    throw askQuantity("its title speaks of volatilities", "vol");
}

function* readPrices(
  table: DatedTable,
  quotes: readonly ListedQuote[],
  hints: ChainOptions,
  { notes }: Remarks,
  found: Recognition,
): Steps<Values> {
  const { scan, isCoin } = table;
  const kept = withoutFault(quotes);
  if (!hints.values && !scan.isMatrix && kept.every(({ type }) => type === kept[0].type)) refuseVols(table, kept);
  checkTypedOptions(hints, kept);
  const hasTypedThousands = scan.quotes.some(
    ({ strike, ask }) => typeof strike === "number" && typeof ask === "string" && ask.includes(","),
  );
  const spot = function* (): Steps<Sourced | undefined> {
    return (yield* spotOf(scan, quotes, hints)) ?? findSpot(kept, scan.spots);
  };
  const units = findUnits(kept, (yield* spot())?.value, { isCoin, hasTypedThousands }, hints);
  if (units.strikeDivisor !== 1) {
    for (const listed of quotes) listed.strike &&= Number((listed.strike / units.strikeDivisor).toPrecision(15));
    notes.push(`Strikes are divided by ${units.strikeDivisor}.`);
  }
  yield { fraction: 1, label: "Reading the chain" };
  found.spot = yield* spot();
  notes.push(...convertCoin(quotes, units, found.spot?.value));
  return {
    quotes,
    vols: undefined,
    isInCoin: units.isInCoin,
    money: units.money && units.money > 0 ? units.money / units.strikeDivisor : undefined,
  };
}
