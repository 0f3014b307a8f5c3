import { at, column, formatted, formula, headers, heading, inputs, PERCENT, PRICE, title } from "../sheets/blocks";
import type { NewSheet, SheetCell } from "../workbook";

const STRIKES = [80, 90, 95, 100, 105, 110, 120];
const TERMS = "B6, B7, B8, B9, B10";

/** Prices, Greeks and a grid of implied volatilities under one model. */
export function pricingSheet(model: SheetCell, years: number): NewSheet {
  const greeks = ["Delta", "Gamma", "Vega"].map((name, index) => [
    name,
    formula(`=LEVY.GREEK(D${13 + index}, B5, "call", ${TERMS})`),
  ]);
  return {
    name: "Pricing",
    columnWidths: [22, 12, 12, 12, 12, 12],
    blocks: [
      ...title("Prices and smiles", "The inputs are synthetic. Change one, or select a result to see its formula."),
      heading("A4", "Inputs"),
      at("A5", column(["Model", "Spot", "Strike", "Years", "Rate", "Dividend yield"])),
      inputs("B5", column([model, 100, 100, years])),
      inputs("B9", column([0.04, 0.01]), PERCENT),
      heading("A12", "One option"),
      at("A13", column(["Call", "Put", "Implied volatility"])),
      at("B13", column([formula(`=LEVY.CALL(B5, ${TERMS})`), formula(`=LEVY.PUT(B5, ${TERMS})`)]), PRICE),
      at("B15", [[formula(`=LEVY.IMPVOL(B13, "call", ${TERMS})`)]], PERCENT),
      heading("D12", "The call's Greeks"),
      at("D13", greeks, PRICE),
      heading("A17", "Implied volatilities, from the one formula in B19"),
      headers("A18", "Strike \\ years"),
      inputs("B18", [[0.1, 0.25, 0.5, 1, 2]]),
      inputs("A19", column(STRIKES)),
      formatted("B19", STRIKES.length, 5, PERCENT),
      at("B19", [[formula("=LEVY.SMILE(B5, B6, A19:A25, B18:F18, B9, B10)")]]),
    ],
  };
}
