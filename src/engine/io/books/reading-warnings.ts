import type { Reading } from "./read-book";
import { underlyingOf } from "./read-symbol";

/** What a result must say of how its book was read. `roots` are those that the market names, if any. */
export function readingWarnings(readings: readonly Reading[], roots: readonly string[] = []): string[] {
  const warnings = [];
  const known = new Set(roots.filter(Boolean).map(underlyingOf));
  const stranger = readings.find(({ underlying }) => underlying && known.size > 0 && !known.has(underlying));
  if (stranger) warnings.push(`The symbols are on ${stranger.underlying}, but the chain is on ${[...known][0]}.`);
  if (readings.some(({ lacksMultiplier }) => lacksMultiplier))
    warnings.push("The book gives no multiplier, so each lot counts as one unit. Add a column headed multiplier.");
  if (readings.some(({ americanByDefault }) => americanByDefault > 0))
    warnings.push(
      'Plain calls and puts are valued as American, like the quotes. Write "european call" or ' +
        '"european put" for one that is not.',
    );
  return warnings;
}
