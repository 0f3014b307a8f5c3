import { check } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import type { OptionChain, Slice } from "./chain";
import { lostQuoteWarnings } from "./doubts";
import { conflictNotes, filterQuotes } from "./filter-quotes";
import { findForwards } from "./find-forwards";
import type { Listing } from "./listing";
import { selectSlice } from "./select-slice";
import type { ChainChoices, ChainSettings } from "./settings";

const AMERICAN =
  "The quotes look American, so put-call parity biases the discount factors and forwards; give rate and dividend.";

/** From listed quotes to forwards and the surface to calibrate to. There may be no slices: see `requireQuotes`. */
export function* buildChain(listing: Listing, settings: ChainSettings, choices: ChainChoices): Steps<OptionChain> {
  const { valuationDate, spot } = listing;
  const { rate, dividend } = choices;
  check(dividend === undefined || spot !== undefined, "dividend", dividend, "the chain has no spot; give spot too");
  const { contracts, expiries } = yield* stage(filterQuotes(listing, settings, choices), 0, 0.25);
  const { forwards, looksAmerican, warnings } = yield* stage(
    findForwards(expiries, settings, choices, spot),
    0.25,
    0.6,
  );

  const forwardOf = new Map(forwards.map((forward) => [forward.expiry, forward]));
  const slices: Slice[] = [];
  for (const [i, expiry] of expiries.entries()) {
    const [start, end] = [i, i + 1].map((done) => 0.6 + (0.4 * done) / expiries.length);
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
    warnings: [...doubts, ...warnings, ...conflictNotes(conflicts), ...lostQuoteWarnings(contracts)],
    spot,
    contracts,
    forwards: forwards.map((row) => ({ ...row, note: [...doubts, ...listing.notes, row.note].join(" ").trim() })),
  };
}
