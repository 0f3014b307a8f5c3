// What the user can say about the next day's quotes.
import { spellDate } from "../../engine/services/dates";
import { CHAIN_FIELDS } from "../chain/chain-fields";
import { dividendsOption } from "../chain/dividend-lines";
import { nameOf } from "../chain/left-out";
import type { OptionField } from "../components/option-field";
import { plain } from "../format";
import { leftOutOf, SLOW_TO_CHANGE } from "./next-options";
import type { Run } from "./saved-calibration";

/** The settings that only a new calibration can change. */
export const UNDER_QUOTES = CHAIN_FIELDS.map((field) => ({ ...field, place: "Quotes" }));

const MOST_LISTED = 6;

export function fieldsOf({ options, valuationDate, spot }: Run): OptionField[] {
  const isDateTyped = Boolean(options.valuationDate ?? options.quoteDate);
  return [
    {
      key: "valuationDate",
      label: "New valuation date",
      fallback: isDateTyped ? "yyyy-mm-dd" : "From the chain",
      hint: isDateTyped ? `Was ${spellDate(valuationDate)}` : undefined,
    },
    {
      key: "spot",
      label: "New spot",
      fallback: spot === null ? "Optional" : options.spot ? undefined : "From the chain",
      hint: options.spot && `Was ${options.spot}`,
    },
    ...CHAIN_FIELDS.filter(({ key }) => SLOW_TO_CHANGE.includes(key) && options[key]).map(({ key, label, isList }) => ({
      key,
      label,
      isList,
      fallback: isList ? "As before" : `Still ${options[key]}`,
      hint: isList ? `A new list replaces all of ${dividendsOption(options[key])}` : undefined,
    })),
  ];
}

export function leftOutLabel(run: Run): string {
  const names = leftOutOf(run).map(nameOf);
  const rest = names.length > MOST_LISTED ? ` and ${plain(names.length - MOST_LISTED)} more` : "";
  return `Leave out again: ${names.slice(0, MOST_LISTED).join(", ")}${rest}`;
}
