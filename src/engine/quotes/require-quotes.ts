import { spellDate } from "../core/calendar";
import { NoAnswerError } from "../core/errors";
import { blameFilter } from "./blame-filter";
import type { OptionChain } from "./chain";
import { countStatuses } from "./statuses";

/** Throws, with the reason, where the filters leave nothing to calibrate to. */
export function requireQuotes(market: OptionChain): void {
  if (market.slices.length === 0) throw nothingLeft(market, "No quote is left to calibrate to");
}

/** Throws, with the reason, where no expiry has a forward. */
export function requireForwards(market: OptionChain): void {
  if (market.forwards.length === 0) throw nothingLeft(market, "No expiry has a forward");
}

function nothingLeft({ contracts, forwards, valuationDate, settings }: OptionChain, what: string): NoAnswerError {
  const counts = countStatuses(contracts).sort(([, a], [, b]) => b - a);
  const reasons = counts.slice(0, 3).map(([status, count]) => `${count} ${status}`);
  const advice =
    forwards.length === 0 && counts.some(([status]) => status === "no forward")
      ? "Without calls and puts of the same strikes, give the options spot, rate and dividend"
      : counts[0][0] === "no quote"
        ? "If another column holds the prices, name it with the option priceColumn"
        : `Check valuationDate=${spellDate(valuationDate)} and the filters; CHAIN gives each quote's status`;
  const filter = blameFilter(contracts, settings);
  return new NoAnswerError(`${what} (${reasons.join(", ")}). ${advice}.${filter ? ` Of the filters, ${filter}.` : ""}`);
}
