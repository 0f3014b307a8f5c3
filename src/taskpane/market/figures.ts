import type { Figure } from "../../engine/services/trades";
import { compact, decimals } from "../format";

export const numberOf = (figure: Figure | undefined): number | undefined =>
  typeof figure === "number" ? figure : undefined;

/** What is left where legs cancel is rounding. */
const NEGLIGIBLE = 5e-7;

/** A price or a Greek: to the cent, and to three digits where it is small. */
export function money(figure: Figure | undefined): string {
  const value = numberOf(figure);
  const size = Math.abs(value ?? 0);
  if (value === undefined || size < NEGLIGIBLE) return decimals(value && 0, 2);
  return decimals(value, size >= 1e5 ? 0 : Math.min(6, Math.max(2, 2 - Math.floor(Math.log10(size)))));
}

/** For a narrow column, as in 12.3K. */
export function short(figure: Figure | undefined): string {
  const value = numberOf(figure);
  const size = Math.abs(value ?? NaN);
  if (size < NEGLIGIBLE) return "0";
  return size < 0.01 ? decimals(value, size < 0.001 ? 6 : 5).replace("0.", ".") : compact(value);
}

/** The reasons why some of these figures are missing, each once. */
export function reasonsFor(figures: readonly (Figure | undefined)[]): string[] {
  return [...new Set(figures.flatMap((figure) => (typeof figure === "object" ? [figure.message] : [])))];
}
