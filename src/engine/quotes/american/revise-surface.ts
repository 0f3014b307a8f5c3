import type { Steps } from "../../core/steps";
import type { Slice, Surface } from "../chain";
import { forwardWarnings } from "../doubts";
import { asUsed } from "../select-slice";
import { americanForwards, type Corrections, priceExpiries } from "./american-forwards";
import { strikePremiums } from "./strip-premiums";

/** The surface with other premiums taken out of the same quotes, and with the forwards that those give. */
export function* reviseSurface(surface: Surface, corrections: Corrections): Steps<Surface> {
  const { american, settings } = surface;
  if (!american) return surface;
  const { forwards, doubted } = yield* americanForwards(american, settings, { start: surface.forwards, corrections });
  const slices: Slice[] = [];
  for (const { expiry, row, black } of priceExpiries(american, forwards)) {
    yield { fraction: 1, label: "Taking out early-exercise premiums" };
    const premiums = strikePremiums(expiry.quotes, black, corrections.get(row.expiry));
    const quotes = expiry.quotes.flatMap(
      (quote, i) => (quote.status === "used" && asUsed(quote, row, premiums[i])) || [],
    );
    if (quotes.length > 0)
      slices.push({ expiry: row.expiry, years: row.years, discount: row.discount, forward: row.forward, quotes });
  }
  if (slices.length === 0) return surface;
  const replacing = forwardWarnings(doubted);
  const warnings = [...surface.warnings.filter((one) => !american.forwardWarnings.includes(one)), ...replacing];
  return { ...surface, slices, forwards, warnings, american: { ...american, forwardWarnings: replacing } };
}
