import { median } from "../../numerics/median";
import type { ListedQuote } from "../../quotes/listing";
import type { CaptionSpot } from "./captions";
import { firstExpiryOf, strikeRange } from "./quote-ranges";
import type { Sourced } from "./recognition";

/** A spot moves less than this while a chain is saved. */
const LARGEST_DRIFT = 0.003;
const AT_FIRST_EXPIRY = "the column of spots, at the first expiry";

/** The spot that the sheet states for these quotes. A number in a caption counts only if it is near the strikes, or labelled where there are none. */
export function findSpot(quotes: readonly ListedQuote[], captions: readonly CaptionSpot[]): Sourced | undefined {
  const inRows = quotes.filter(({ spot }) => spot !== undefined);
  if (inRows.length > 0) return spotOfColumn(inRows);

  if (captions.length === 0) return undefined;
  const [lowest, highest] = strikeRange(quotes);
  const candidates = captions.flatMap(({ row, values, isLabelled }) => {
    const slack = isLabelled ? 2 : 1.1;
    const value = values.find((spot) => (highest > 0 ? spot > lowest / slack && spot < highest * slack : isLabelled));
    return value === undefined ? [] : [{ value, row, isLabelled }];
  });
  // Where downloads are stacked, the nearest title above the quotes is theirs.
  const above = candidates.filter(({ row }) => row < quotes[0].row).sort((a, b) => b.row - a.row);
  const best = [...above, ...candidates].find(({ isLabelled }) => isLabelled) ?? above[0];
  return best && { value: best.value, source: `row ${best.row + 1}` };
}

/** Some vendors give each expiry's forward as its underlying price, and then the first is nearest to the spot. */
function spotOfColumn(quotes: readonly ListedQuote[]): Sourced {
  const firstExpiry = firstExpiryOf(quotes);
  const [overall, nearest] = [quotes, quotes.filter(({ expiry }) => expiry === firstExpiry)].map((some) =>
    median(some.map(({ spot = NaN }) => spot)),
  );
  return Math.abs(nearest / overall - 1) > LARGEST_DRIFT
    ? { value: nearest, source: AT_FIRST_EXPIRY }
    : { value: overall, source: "the column of spots" };
}

/** Whether the column of spots holds a future or a forward for each expiry. */
export function hasSpotsByExpiry(quotes: readonly ListedQuote[]): boolean {
  const inRows = quotes.filter(({ spot }) => spot !== undefined);
  return inRows.length > 0 && spotOfColumn(inRows).source === AT_FIRST_EXPIRY;
}
