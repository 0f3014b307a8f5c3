import { readTypedNumber } from "../../engine/services/cells";
import { check } from "../../engine/services/errors";
import { isMarketText, market } from "../../engine/services/markets";
import { parseModel } from "../../engine/services/models";
import type { OptionField, TypedOptions } from "../components/option-field";
import type { MarketSource } from "./pane-market";

export const TYPED_FIELDS: readonly OptionField[] = [
  { key: "model", label: "Model", fallback: "", hint: "Or a market’s whole text" },
  { key: "date", label: "Valuation date", fallback: "" },
  { key: "spot", label: "Spot", fallback: "" },
  { key: "rate", label: "Rate", fallback: "" },
  { key: "dividend", label: "Dividend yield", fallback: "" },
];

export function firstTyped(): TypedOptions {
  const now = new Date();
  const date = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
  return { model: "BS(sigma=0.2)", date, spot: "100", rate: "4%", dividend: "0%" };
}

export function typedNumber(name: string, text: string): number {
  const value = readTypedNumber(text);
  check(value !== undefined, name, text, "give a number");
  return value;
}

export function typedMarket(typed: TypedOptions): MarketSource {
  const name = "Typed market";
  if (isMarketText(typed.model)) return { name, text: typed.model };
  const [spot, rate, dividend] = ["spot", "rate", "dividend"].map((key) => typedNumber(key, typed[key]));
  const cells = { date: typed.date, spot, rate: [[rate]], dividend: [[dividend]], cashDividends: [] };
  return { name, text: market(parseModel(typed.model), cells) };
}
