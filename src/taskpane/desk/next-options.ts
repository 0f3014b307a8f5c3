import { type Exclusion, readExclusions, spellExclusions } from "../../engine/services/chains";
import { CHAIN_FIELDS } from "../chain/chain-fields";
import { optionRows } from "../chain/request-of";
import type { TypedOptions } from "../components/option-fields";
import { counted } from "../format";
import type { Run } from "./saved-calibration";

/** These describe one day's quotes, so a refresh never takes them from the run before. */
const OF_ONE_DAY = ["valuationDate", "quoteDate", "spot"];
/** These stand for weeks. They are kept unless typed over, and the user is told. */
export const SLOW_TO_CHANGE = ["rate", "dividend", "cashDividends", "expiry"];

export function leftOutOf({ options }: Pick<Run, "options">): Exclusion[] {
  return readExclusions(options.exclude ?? "");
}

/** A run's options for the next day's chain, with what the user has typed for that day. */
export function nextOptions(before: Run, typed: TypedOptions, keepsLeftOut: boolean): TypedOptions {
  const isKept = (key: string): boolean => !OF_ONE_DAY.includes(key) && (key !== "exclude" || keepsLeftOut);
  return Object.fromEntries([
    ...Object.entries(before.options).filter(([key]) => isKept(key)),
    ...Object.entries(typed).filter(([, value]) => value.trim() !== ""),
  ]);
}

export function withoutExpired(options: TypedOptions, valuationDate: number): TypedOptions {
  return {
    ...options,
    exclude: spellExclusions(leftOutOf({ options }).filter(({ expiry }) => expiry >= valuationDate)),
  };
}

const labelOf = (key: string): string => CHAIN_FIELDS.find((field) => field.key === key)!.label;

/** What a refresh took over from the run before without being asked, in sentences. */
export function carriedOver(options: TypedOptions, typed: TypedOptions): string[] {
  const kept = optionRows(options).filter(([key]) => SLOW_TO_CHANGE.includes(key) && !typed[key]?.trim());
  const leftOut = leftOutOf({ options });
  const quotes = leftOut.filter(({ type }) => type).length;
  const counts = [counted(quotes, "quote"), counted(leftOut.length - quotes, "expiry", "expiries")];
  return [
    ...(kept.length > 0
      ? [`As before: ${kept.map(([key, value]) => `“${labelOf(key)}” is ${value}`).join(", ")}.`]
      : []),
    ...(leftOut.length > 0
      ? [`Left out again: ${counts.filter((count) => !count.startsWith("0")).join(" and ")}.`]
      : []),
  ];
}
