import { yearsBetween } from "../core/calendar";
import { check } from "../core/errors";
import { stage, type Steps } from "../core/steps";
import { americanWarnings } from "./american/american-doubts";
import { americanForwards, priceExpiries } from "./american/american-forwards";
import { chooseExercise } from "./american/choose-exercise";
import { ownPremium } from "./american/strip-premiums";
import type { OptionChain, Slice } from "./chain";
import { forwardWarnings, lostQuoteWarnings } from "./doubts";
import { filterWarnings } from "./blame-filter";
import { conflictNotes, filterQuotes } from "./filter-quotes";
import { findForwards, statedForwards, withPairs } from "./find-forwards";
import type { Listing } from "./listing";
import { selectSlice } from "./select-slice";
import type { ChainChoices, ChainSettings, ForwardMarket } from "./settings";

function marketOf({ valuationDate, spot, listsForwards }: Listing, choices: ChainChoices): ForwardMarket {
  const { rate, dividend, underlyingType, cashDividends: listed = [] } = choices;
  const noSpot = "the chain has no spot; give spot too";
  check(dividend === undefined || spot !== undefined, "dividend", dividend, noSpot);
  check(listed.length === 0 || spot !== undefined, "cashDividends", listed[0]?.amount, noSpot);
  const isFuture = underlyingType ? underlyingType === "future" : listsForwards && listed.length === 0;
  check(!isFuture || listed.length === 0, "underlyingType", "future", "a future pays nothing; leave out cashDividends");
  const cashDividends = listed
    .map(({ date, amount }) => ({ years: yearsBetween(valuationDate, date), amount }))
    .filter(({ years }) => years > 0);
  return { spot, rate, dividend, cashDividends, isFuture };
}

/** From listed quotes to forwards and the surface to calibrate to. There may be no slices: see `requireQuotes`. */
export function* buildChain(listing: Listing, settings: ChainSettings, choices: ChainChoices): Steps<OptionChain> {
  const stated = marketOf(listing, choices);
  const { contracts, expiries } = yield* stage(filterQuotes(listing, settings, choices), 0, 0.25);
  const paired = expiries.map(withPairs);
  const chosen = yield* stage(chooseExercise(paired, listing, stated, settings, choices), 0.25, 0.35);
  const market = { ...stated, isFuture: chosen.isFuture };
  const american = chosen.exercise === "american" && !listing.vols ? { expiries, market } : undefined;
  const search = american ? americanForwards(american, settings) : findForwards(paired, settings, market);
  const { forwards, doubted } = listing.vols
    ? statedForwards(listing.vols.forwards, expiries)
    : yield* stage(search, 0.35, 0.7);

  const priced = american ? priceExpiries(american, forwards) : [];
  const forwardOf = new Map(forwards.map((row) => [row.expiry, row]));
  const blackOf = new Map(priced.map(({ row, black }) => [row.expiry, black]));
  const slices: Slice[] = [];
  for (const [i, expiry] of expiries.entries()) {
    const [start, end] = [i, i + 1].map((done) => 0.7 + (0.3 * done) / expiries.length);
    const [forward, black] = [forwardOf.get(expiry.expiry), blackOf.get(expiry.expiry)];
    const work = forward && selectSlice(expiry, forward, settings, black && ((quote) => ownPremium(quote, black)));
    if (work) slices.push(yield* stage(work, start, end));
    else for (const quote of expiry.quotes) quote.status = "no forward";
  }

  const warnings = forwardWarnings(doubted);
  const doubts = [...(american ? americanWarnings(priced, market) : chosen.warnings), ...listing.warnings];
  const notes = [...doubts, ...listing.notes, ...(american ? [chosen.reason] : [])];
  const conflicts = expiries.reduce((total, expiry) => total + expiry.conflicts, 0);
  return {
    valuationDate: listing.valuationDate,
    settings,
    slices: slices.filter(({ quotes }) => quotes.length > 0),
    warnings: [
      ...new Set([...chosen.warnings, ...doubts]),
      ...warnings,
      ...conflictNotes(conflicts),
      ...lostQuoteWarnings(contracts),
      ...filterWarnings(contracts, settings),
    ],
    spot: listing.spot,
    cashDividends: market.cashDividends,
    exercise: chosen.exercise,
    exerciseReason: chosen.reason,
    american: american && { ...american, forwardWarnings: warnings },
    contracts,
    forwards: forwards.map((row) => ({ ...row, note: [...notes, row.note].join(" ").trim() })),
  };
}
