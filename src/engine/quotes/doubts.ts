import { spellDate } from "../core/calendar";
import type { ExpiryForward, ListedContract } from "./chain";

/** What can be wrong with the way that one expiry's discount factor and forward were found. */
export type ForwardDoubt =
  | "unusual rate"
  | "loose rate"
  | "loose least squares"
  | "extrapolated rate"
  | "no dividend"
  | "no smile forward"
  | "stale pairs"
  | "crossed forward"
  | "unlisted dividend"
  | "unsettled";

export interface DoubtedForward {
  readonly forward: ExpiryForward;
  readonly doubts: readonly ForwardDoubt[];
}

type Rows = readonly ExpiryForward[];

const DATES_NAMED = 2;

function datesOf(rows: readonly { readonly expiry: number }[]): string {
  const dates = rows.map(({ expiry }) => spellDate(expiry));
  return dates.length <= DATES_NAMED ? dates.join(" and ") : `${dates.length} expiries from ${dates[0]}`;
}

function ratesOf(rows: Rows): string {
  const rates = rows.map(({ rate }) => rate);
  const ends = [Math.min(...rates), Math.max(...rates)].map((rate) => `${(100 * rate).toFixed(1)}%`);
  return `${[...new Set(ends)].join(" to ")} at ${datesOf(rows)}`;
}

function stalePairs(rows: Rows): string {
  const pairs = rows.flatMap((row) => row.pairs);
  return `${pairs.filter(({ weight }) => !(weight > 0)).length} of ${pairs.length}`;
}

const WORDING: Record<ForwardDoubt, (rows: Rows) => string> = {
  "unusual rate": (rows) =>
    `Put-call parity gives an unlikely rate, ${ratesOf(rows)}; give the option rate, or exclude those quotes.`,
  "loose rate": (rows) => `The quotes do not pin the rate, ${ratesOf(rows)}; give the option rate.`,
  "loose least squares": (rows) =>
    `Least squares does not pin the rate, ${ratesOf(rows)}; leave out regression=ols, or give the option rate.`,
  "extrapolated rate": (rows) =>
    `The rate, ${ratesOf(rows)}, is borrowed from much nearer expiries; if it is wrong, give the option rate.`,
  "no dividend": () =>
    "No strike has both a call and a put, so the forwards assume no dividend; give the option dividend.",
  "no smile forward": (rows) => `The smile gives no forward at ${datesOf(rows)}, so parity's is used.`,
  "stale pairs": (rows) =>
    `At ${datesOf(rows)}, ${stalePairs(rows)} pairs of a call and a put are off the parity line, so some quotes may be stale.`,
  "crossed forward": (rows) =>
    `At ${datesOf(rows)}, the forward's bid is above its ask, so some quotes are out of step.`,
  unsettled: (rows) =>
    `At ${datesOf(rows)}, the forward did not settle as the early-exercise premiums came out; check the spot, and give the option rate.`,
  "unlisted dividend": (rows) =>
    `At ${datesOf(rows)}, calls and puts disagree on the forward. If a dividend falls before then, give the option cashDividends; if not, some quotes may be stale.`,
};

/** One sentence for each kind of doubt, however many expiries share it. */
export function forwardWarnings(found: readonly DoubtedForward[]): string[] {
  return Object.entries(WORDING).flatMap(([kind, word]) => {
    const rows = found.filter(({ doubts }) => doubts.some((doubt) => doubt === kind)).map(({ forward }) => forward);
    return rows.length > 0 ? [word(rows)] : [];
  });
}

/** Quotes that no filter of the user's dropped, and that the calibration still goes without. */
export function lostQuoteWarnings(contracts: readonly ListedContract[]): string[] {
  const warnings = [];
  const unread = contracts.filter(({ status }) => status === "unreadable");
  if (unread.length > 0) {
    warnings.push(
      `Contracts that could not be read are left out: ${unread.length}, the first in row ${unread[0].row}.`,
    );
  }
  const lost = new Set(contracts.flatMap(({ status, expiry }) => (status === "no forward" && expiry ? [expiry] : [])));
  if (lost.size > 0) {
    const dates = datesOf([...lost].sort((a, b) => a - b).map((expiry) => ({ expiry })));
    warnings.push(`The quotes of ${dates} give no forward and are left out, so the model alone prices there.`);
  }
  return warnings;
}
