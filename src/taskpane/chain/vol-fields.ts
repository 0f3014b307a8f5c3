// The fields of tables of volatilities, and of matrices.
import type { Recognition } from "../../engine/services/chains";
import type { OptionField } from "../components/option-field";

function choice(key: string, label: string, choices: Record<string, string>, fallback?: string): OptionField {
  return { key, label, fallback, choices: Object.entries(choices) };
}

/** Volatilities imply no forward, so these are needed before anything can be shown. */
export const CARRY_FIELDS: readonly OptionField[] = [
  { key: "rate", label: "Rate" },
  { key: "dividend", label: "Dividend yield", hint: "Or the foreign rate" },
];

export const DELTA_FIELDS: readonly OptionField[] = [
  choice("delta", "Deltas are", {
    forward: "Forward",
    spot: "Spot",
    forwardPremium: "Forward, with premium",
    spotPremium: "Spot, with premium",
  }),
  choice("atm", "At the money is", { neutral: "Delta-neutral", forward: "The forward", spot: "The spot" }),
];

export const TABLE_FIELDS: readonly OptionField[] = [
  choice("values", "The table holds", { price: "Prices", vol: "Volatilities" }, "Automatic"),
  choice("volUnit", "Volatilities are in", { percent: "Percent", fraction: "Fractions" }, "Automatic"),
  choice(
    "strikes",
    "Strikes are",
    { price: "Prices", spot: "Shares of the spot", forward: "Shares of the forward", delta: "Deltas" },
    "Automatic",
  ),
  choice("timeUnit", "Times are in", { days: "Days", weeks: "Weeks", months: "Months", years: "Years" }, "Automatic"),
  choice("expiriesIn", "A matrix's expiries are", { rows: "Its rows", columns: "Its columns" }, "Automatic"),
];

/** A matrix is not known to hold prices until its dates have been read. */
export function mayHoldVols(recognition: Recognition | undefined): boolean {
  return recognition?.values === "vol" || (recognition?.matrix !== undefined && recognition.values === undefined);
}
