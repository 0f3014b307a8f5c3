import { check } from "../errors";
import { stage, type Steps } from "../steps";
import type { Cell, Grid } from "../tables/cells";
import { readListing } from "../tables/chains/read-listing";
import { readOptions } from "../tables/options";
import { CHAIN_OPTIONS, type ChainOptions, settingsOf } from "./chain-options";
import { conflictNotes, filterQuotes } from "./filter-quotes";
import { findForwards } from "./find-forwards";
import type { ChainRequest, Market, Slice } from "./market";
import { selectSlice } from "./select-slice";

const AMERICAN =
  "The quotes look American, so put-call parity biases the discount factors and forwards; give rate and dividend.";

/** From pasted cells to quotes, forwards and the surface to calibrate to. There may be no slices: see `requireQuotes`. */
export function* readMarket({ chain, valuationDate, options }: ChainRequest): Steps<Market> {
  return yield* buildMarket(chain, valuationDate, readOptions(options, CHAIN_OPTIONS));
}

/** The same, for a caller that has read the options itself. */
export function* buildMarket(chain: Grid, date: Cell, options: ChainOptions): Steps<Market> {
  const settings = settingsOf(options);
  const listing = yield* stage(readListing(chain, date, options), 0, 0.6);
  const { valuationDate, spot } = listing;
  const { rate, dividend } = options;
  check(dividend === undefined || spot !== undefined, "dividend", dividend, "the chain has no spot; give spot too");
  const { contracts, expiries } = yield* stage(filterQuotes(listing, settings, options), 0.6, 0.7);
  const { forwards, looksAmerican } = yield* stage(findForwards(expiries, settings, options, spot), 0.7, 0.85);

  const forwardOf = new Map(forwards.map((forward) => [forward.expiry, forward]));
  const slices: Slice[] = [];
  for (const [i, expiry] of expiries.entries()) {
    const [start, end] = [i, i + 1].map((done) => 0.85 + (0.15 * done) / expiries.length);
    const forward = forwardOf.get(expiry.expiry);
    if (forward) slices.push(yield* stage(selectSlice(expiry, forward, settings), start, end));
    else for (const quote of expiry.quotes) quote.status = "no forward";
  }

  const usesParity = rate === undefined || dividend === undefined;
  const american = usesParity && (listing.isAmerican || looksAmerican) ? [AMERICAN] : [];
  const doubts = [...american, ...listing.warnings];
  const conflicts = expiries.reduce((total, expiry) => total + expiry.conflicts, 0);
  return {
    valuationDate,
    settings,
    slices: slices.filter(({ quotes }) => quotes.length > 0),
    warnings: [...doubts, ...conflictNotes(conflicts)],
    spot,
    contracts,
    forwards: forwards.map((row) => ({ ...row, note: [...doubts, ...listing.notes, row.note].join(" ").trim() })),
  };
}
