import { yearsBetween } from "../../../core/calendar";
import { check } from "../../../core/errors";
import { mapInSteps } from "../../../core/in-steps";
import { rememberLast } from "../../../core/remember-last";
import type { Steps } from "../../../core/steps";
import { blackPrice } from "../../../curves/black";
import { neutralStrike, strikeAtDelta } from "../../../curves/delta-strike";
import { median } from "../../../numerics/median";
import type { ExpiryForward } from "../../../quotes/chain";
import type { ListedQuote, Listing } from "../../../quotes/listing";
import { readNumberColumns } from "../../cells/number-columns";
import type { ChainOptions } from "../chain-options";
import { readDividends } from "../dividend-text";
import { hasSpotsByExpiry } from "../find-spot";
import { DECIMAL_REMEDY, decimalMarkOf } from "../list-quotes";
import type { Scan } from "../scan-chain";
import { expiryTerms } from "./expiry-terms";
import { resolveFxQuotes, type VolQuote } from "./fx-quotes";
import { isFxSpread, readVols, type Remarks } from "./read-vols";
import type { StatedTerms } from "./stated-terms";
import { readStrikeLabel } from "./strike-labels";
import { type Place, placeStrikes } from "./strike-places";
import { volForwards } from "./vol-forwards";

/** A table of volatilities whose dates have been read. */
export interface DatedVols {
  readonly scan: Scan;
  /** One for each of the scan's, without a strike or a price yet. */
  readonly quotes: readonly ListedQuote[];
  readonly valuationDate: number;
  readonly spot: number | undefined;
  readonly stated: StatedTerms;
}

const DELTA_NAMES = {
  forward: "forward deltas",
  spot: "spot deltas",
  forwardPremium: "forward deltas with the premium",
  spotPremium: "spot deltas with the premium",
};
const ATM_NAMES = { neutral: "the delta-neutral straddle", forward: "the forward", spot: "the spot" };
const HIGHEST_VOL = 10;

function strikeOf(
  place: Place,
  totalVol: number,
  row: ExpiryForward,
  spot: number,
  options: ChainOptions,
): number | undefined {
  const { forward, discount } = row;
  const terms = {
    convention: options.delta ?? "forward",
    forward,
    totalVol,
    yieldDiscount: (discount * forward) / spot,
  };
  if (place.kind === "delta") return strikeAtDelta(place.type, place.size, terms);
  if (place.kind === "atm") return { neutral: neutralStrike(terms), forward, spot }[options.atm ?? "neutral"];
  return place.kind === "price"
    ? place.size
    : Number((place.size * (place.kind === "spot" ? spot : forward)).toPrecision(14));
}

/** The option out of the money at the quote's strike, with Black's prices for its bid and ask. */
function priced(
  { place, ...quote }: VolQuote,
  row: ExpiryForward | undefined,
  spot: number,
  options: ChainOptions,
): ListedQuote {
  const { bid, ask } = quote;
  const unpriced = {
    ...quote,
    strike: place?.kind === "price" ? place.size : undefined,
    bid: undefined,
    ask: undefined,
  };
  const isReadable = place && [bid, ask].every((vol = 0) => vol >= 0 && vol < HIGHEST_VOL);
  if (!isReadable) return { ...unpriced, fault: quote.fault ?? "unreadable" };
  if (quote.fault || !row || !ask) return unpriced;
  const { forward, discount, years } = row;
  const strike = strikeOf(place, (((bid || ask) + ask) / 2) * Math.sqrt(years), row, spot, options);
  if (strike === undefined) return { ...unpriced, fault: "unreadable" };
  const type = strike > forward ? "call" : "put";
  const price = (vol: number): number => discount * blackPrice(type, forward, strike, vol * Math.sqrt(years));
  return { ...quote, type, strike, bid: bid && price(bid), ask: price(ask) };
}

/** Where a list has a call and a put of one strike, the one in the money gives way, as it does among prices. */
function keepTypes(
  stated: readonly VolQuote[],
  quotes: ListedQuote[],
  forwards: Map<number | undefined, ExpiryForward>,
): void {
  const keyOf = ({ expiry, strike }: ListedQuote): string => `${expiry} ${strike}`;
  const own = new Set(quotes.filter(({ type, ask }, i) => ask && type === stated[i].type).map(keyOf));
  quotes.forEach((quote, i) => {
    const [{ type }, row] = [stated[i], forwards.get(quote.expiry)];
    if (!row || !type || type === quote.type || !quote.ask || !own.has(keyOf(quote))) return;
    const intrinsic = row.discount * Math.abs(row.forward - (quote.strike ?? NaN));
    quotes[i] = { ...quote, type, bid: quote.bid && quote.bid + intrinsic, ask: quote.ask + intrinsic };
  });
}

function conventionNotes(places: readonly (Place | undefined)[], options: ChainOptions, remarks: Remarks): void {
  const has = (kind: Place["kind"]): boolean => places.some((place) => place?.kind === kind);
  const { delta = "forward", atm = "neutral" } = options;
  if (has("delta") || has("butterfly"))
    remarks.notes.push(`Deltas are read as ${DELTA_NAMES[delta]} (delta=${delta}).`);
  if (has("atm")) remarks.notes.push(`At the money is ${ATM_NAMES[atm]} (atm=${atm}).`);
  if (has("butterfly"))
    remarks.notes.push("Butterflies are read as smile strangles, and risk reversals as the call less the put.");
}

/** Turns volatilities into the prices of European options, on forwards that the sheet or the options give. */
export function* priceVols(
  table: DatedVols,
  options: ChainOptions,
  remarks: Remarks,
): Steps<Pick<Listing, "quotes" | "vols">> {
  const { scan, valuationDate, spot } = table;
  const raws = scan.quotes;
  const labelOf = rememberLast(readStrikeLabel);
  const labels = yield* mapInSteps(raws, "Reading strikes", ({ strike }) => labelOf(strike));
  const mark = decimalMarkOf(raws, options);
  const { strike: prices } = yield* readNumberColumns(
    { strike: labels.map((label) => label?.number) },
    DECIMAL_REMEDY,
    mark,
  );
  const { bids, asks, arePercent } = readVols(raws, labels, options, remarks);
  const listsForwards = hasSpotsByExpiry(table.quotes.filter(({ fault }) => !fault));
  const expiries = yield* expiryTerms({ ...table, mark, areVolsPercent: arePercent, listsForwards }, options, remarks);

  // Only the chosen day and underlying tell what the labels are.
  const chosen = labels.map((label, i) => (table.quotes[i].fault ? undefined : label));
  const clues = { header: scan.strikeHeader, spot, level: spot ?? expiries.find(({ forward }) => forward)?.forward };
  const divided = prices.map((price) => price && price / (options.strikeDivisor ?? 1));
  const places = placeStrikes(
    chosen,
    raws.map(({ type }) => type),
    divided,
    clues,
    options,
    remarks,
  );
  const isByDelta = places.some((place) => place?.kind === "delta" || place?.kind === "atm");
  const market = {
    spot,
    expiries,
    cashDividends: readDividends(options.cashDividends ?? "", options.dateOrder)
      .map(({ date, amount }) => ({ years: yearsBetween(valuationDate, date), amount }))
      .filter(({ years }) => years > 0),
    middle: median(places.flatMap((place) => (place?.kind === "price" ? [place.size] : []))) || 1,
    needsSpot: places.some((place) => place?.kind === "spot" || (place?.kind === "atm" && options.atm === "spot")),
    isByDelta,
  };
  const forwards = volForwards(market, options, remarks);
  conventionNotes(places, options, remarks);

  const listed = table.quotes.map((quote, i) => ({
    ...quote,
    type: raws[i].type,
    bid: bids[i],
    ask: asks[i],
    place: places[i],
  }));
  const stated = labels.some(isFxSpread) ? resolveFxQuotes(listed) : listed;
  const byExpiry = new Map<number | undefined, ExpiryForward>(forwards.map((row) => [row.expiry, row]));
  const quotes = yield* mapInSteps(stated, "Pricing volatilities", (quote) =>
    priced(quote, byExpiry.get(quote.expiry), spot ?? NaN, options),
  );
  keepTypes(stated, quotes, byExpiry);
  const rule = labels.some(isFxSpread)
    ? "a risk reversal needs the butterfly of its delta, and a column ATM"
    : `row ${raws[0].row + 1} has no strike with a volatility here, and no other row can be read; check the columns`;
  check(
    quotes.some(({ fault }) => fault !== "unreadable"),
    "strike",
    raws[0].strike,
    rule,
  );
  return { quotes, vols: { forwards, isByDelta } };
}
