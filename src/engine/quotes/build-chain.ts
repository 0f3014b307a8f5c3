import { check } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import type { Cell, Grid } from "../io/cells/cells";
import { type ChainOptions, settingsOf } from "../io/chains/chain-options";
import { readListing } from "../io/chains/read-listing";
import type { OptionChain, Slice } from "./chain";
import { conflictNotes, filterQuotes } from "./filter-quotes";
import { findForwards } from "./find-forwards";
import { selectSlice } from "./select-slice";

const AMERICAN =
  "The quotes look American, so put-call parity biases the discount factors and forwards; give rate and dividend.";

/** The same, for a caller that has read the options itself. */
export function* buildChain(chain: Grid, date: Cell, options: ChainOptions): Steps<OptionChain> {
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
