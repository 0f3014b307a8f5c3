import { realCumulant } from "./law";
import { lawOf, type Model } from "./model";

/** The deviation of a lognormal price as widely spread. Unlike the log price's own, rare crashes do not inflate it. */
export function priceDeviation(model: Model, years: number): number {
  const law = lawOf(model, years);
  return 2 * Math.sqrt(Math.max(realCumulant(law, 1) - 2 * realCumulant(law, 0.5), 0));
}
