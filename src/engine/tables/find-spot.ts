import type { CaptionSpot } from "./captions";
import type { ListedQuote, Sourced } from "./listing";
import { median } from "./median";
import { strikeRange } from "./strike-range";

/** The spot that the sheet states for these quotes. A number in a caption counts only if it is near the strikes. */
export function findSpot(quotes: readonly ListedQuote[], captions: readonly CaptionSpot[]): Sourced | undefined {
  const inRows = quotes.map(({ spot }) => spot).filter((spot) => spot !== undefined);
  if (inRows.length > 0) return { value: median(inRows), source: "the column of spots" };

  if (captions.length === 0) return undefined;
  const [lowest, highest] = strikeRange(quotes);
  const candidates = captions.flatMap(({ row, values, isLabelled }) => {
    const slack = isLabelled ? 2 : 1.1;
    const value = values.find((spot) => spot > lowest / slack && spot < highest * slack);
    return value === undefined ? [] : [{ value, row, isLabelled }];
  });
  // Where downloads are stacked, the nearest title above the quotes is theirs.
  const above = candidates.filter(({ row }) => row < quotes[0].row).sort((a, b) => b.row - a.row);
  const best = [...above, ...candidates].find(({ isLabelled }) => isLabelled) ?? above[0];
  return best && { value: best.value, source: `row ${best.row + 1}` };
}
