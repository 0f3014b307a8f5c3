import type { ChainRequest } from "../../engine/services/chains";
import type { TypedOptions } from "../components/option-fields";
import type { Source } from "../source/load-source";
import { dividendsOption } from "./dividend-lines";

/** The options that have a value, as the names and values that a formula takes. The date is an argument of its own. */
export function optionRows(options: TypedOptions): string[][] {
  return Object.entries(options)
    .filter(([key, value]) => key !== "valuationDate" && value.trim() !== "")
    .map(([key, value]) => [key, key === "cashDividends" ? dividendsOption(value) : value]);
}

/** What a formula would be given for these cells and options. */
export function requestOf(source: Source, options: TypedOptions): ChainRequest {
  return { chain: source.grid, valuationDate: options.valuationDate?.trim() || null, options: optionRows(options) };
}
