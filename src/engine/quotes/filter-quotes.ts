import { yearsBetween } from "../core/calendar";
import { groupBy } from "../core/group-by";
import { mapInSteps } from "../core/in-steps";
import type { Steps } from "../core/steps";
import { type OptionType, signOf } from "../instruments/payoff";
import type { ListedContract } from "./chain";
import { checkExclusions } from "./exclusions";
import type { ListedQuote, Listing } from "./listing";
import type { ChainChoices, ChainSettings } from "./settings";
import type { Status } from "./statuses";

/** A contract while its status is still being decided. */
export type OpenContract = { -readonly [Key in keyof ListedContract]: ListedContract[Key] };

/** A contract that has passed the filters on price, so that nothing is missing from it. */
export type LiquidQuote = OpenContract &
  Record<"expiry" | "strike" | "bid" | "ask" | "mid", number> & { type: OptionType };

export interface ExpiryQuotes {
  readonly expiry: number;
  readonly years: number;
  readonly root: string;
  /** In order of strike. */
  readonly quotes: readonly LiquidQuote[];
  /** The sheet lists only calls, or only puts, for this expiry. */
  readonly isOneSided: boolean;
  /** How many duplicates give another price than the row that was kept. */
  readonly conflicts: number;
  /** The underlying's price in the expiry's rows, where the sheet has a column of them. */
  readonly underlying: number | undefined;
}

/** A value on a limit stays, even where its arithmetic rounds the wrong way. */
const ON_THE_LIMIT = 1e-9;

/** The liquidity filters of Azzone (2025) §3.2. The quotes that pass them have the status "used" for now. */
export function* filterQuotes(
  { quotes, valuationDate }: Listing,
  settings: ChainSettings,
  choices: ChainChoices,
): Steps<{ contracts: OpenContract[]; expiries: ExpiryQuotes[] }> {
  const isExcluded = exclusionTest(quotes, choices);
  const contracts = yield* mapInSteps(quotes, "Filtering", (quote): OpenContract => {
    const { row, expiry, type, strike, root, bid, ask } = quote;
    const mid = bid !== undefined && ask ? (bid + ask) / 2 : undefined;
    const status =
      quote.fault ??
      dateStatus((expiry ?? NaN) - valuationDate, settings) ??
      (isExcluded(quote) ? "excluded" : priceStatus(quote, settings));
    const [impliedVol, delta, premium] = [undefined, undefined, undefined];
    return { row, expiry, type, strike, root, bid, ask, mid, impliedVol, delta, premium, status };
  });

  const underlyings = new Map<number | undefined, number>();
  for (const { expiry, spot, fault } of quotes) if (spot !== undefined && !fault) underlyings.set(expiry, spot);
  const expiries: ExpiryQuotes[] = [];
  for (const [expiry, listed] of groupBy(contracts, (contract) => contract.expiry)) {
    if (expiry === undefined) continue;
    yield { fraction: 1, label: "Filtering" };
    const liquid = listed.filter((contract): contract is LiquidQuote => contract.status === "used");
    const root = choices.root ?? commonestRoot(liquid);
    for (const quote of liquid) if (quote.root !== root) quote.status = "other root";
    const sorted = stillUsed(liquid).sort((a, b) => a.strike - b.strike || signOf(b.type) - signOf(a.type));
    const conflicts = markDuplicates(sorted);
    const kept = stillUsed(sorted);
    if (new Set(kept.map(({ strike }) => strike)).size < Math.max(settings.minStrikes, 1)) {
      for (const quote of kept) quote.status = "few strikes";
      continue;
    }
    const isOneSided = listed.every(({ type, ask }) => type === kept[0].type || !ask);
    const [years, underlying] = [yearsBetween(valuationDate, expiry), underlyings.get(expiry)];
    expiries.push({ expiry, years, root, quotes: kept, isOneSided, conflicts, underlying });
  }
  return { contracts, expiries: expiries.sort((a, b) => a.expiry - b.expiry) };
}

/** What a user is told of `ExpiryQuotes.conflicts`. */
export function conflictNotes(conflicts: number): string[] {
  return conflicts > 0 ? [`Repeated contracts with another price: ${conflicts}; the first row of each is used.`] : [];
}

function stillUsed(quotes: readonly LiquidQuote[]): LiquidQuote[] {
  return quotes.filter(({ status }) => status === "used");
}

function exclusionTest(quotes: readonly ListedQuote[], { exclusions }: ChainChoices): (quote: ListedQuote) => boolean {
  if (exclusions.length > 0) checkExclusions(exclusions, new Set(quotes.map(({ expiry }) => expiry)));
  const byExpiry = groupBy(exclusions, ({ expiry }): number | undefined => expiry);
  return (quote) =>
    byExpiry.get(quote.expiry)?.some(({ type, strike }) => !type || (type === quote.type && strike === quote.strike)) ??
    false;
}

function dateStatus(days: number, { minDays, maxDays }: ChainSettings): Status | undefined {
  if (days <= 0) return "expired";
  return days >= minDays && days <= maxDays ? undefined : "outside days";
}

function priceStatus({ bid, ask }: ListedQuote, { minPrice, maxSpread }: ChainSettings): Status {
  if (!ask) return "no quote";
  if (bid === undefined) return "no bid";
  if (bid > ask) return "crossed";
  const isWide = (ask - bid) / ask > maxSpread + ON_THE_LIMIT;
  if (isWide && bid === 0) return "no bid";
  if ((bid + ask) / 2 < minPrice * (1 - ON_THE_LIMIT)) return "low price";
  return isWide ? "wide spread" : "used";
}

/** A tie goes by the alphabet, so that the order of the rows does not matter. */
function commonestRoot(quotes: readonly LiquidQuote[]): string {
  const roots = [...groupBy(quotes, ({ root }) => root)];
  return roots.sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a < b ? -1 : 1))[0]?.[0] ?? "";
}

function markDuplicates(sorted: readonly LiquidQuote[]): number {
  let conflicts = 0;
  let kept: LiquidQuote | undefined;
  for (const quote of sorted) {
    if (kept?.strike === quote.strike && kept.type === quote.type) {
      quote.status = "duplicate";
      if (quote.mid !== kept.mid) conflicts++;
    } else kept = quote;
  }
  return conflicts;
}
