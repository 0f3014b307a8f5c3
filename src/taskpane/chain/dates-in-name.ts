import { findDate, possibleDays } from "../../engine/services/dates";

/** The days that a file's name may state, as in "option-chain-NIFTY-21-Aug-2025.csv". */
export function datesInName(name: string): number[] {
  const found = findDate(name.replace(/\.\w+$/, "").replaceAll("_", "-"));
  if (!found) return [];
  return [...new Set([...possibleDays(found.readings), ...datesInName(found.before), ...datesInName(found.after)])];
}
