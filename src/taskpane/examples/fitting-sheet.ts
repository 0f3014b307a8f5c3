import { at, column, formatted, formula, headers, heading, inputs, PERCENT, title, topWarning } from "../sheets/blocks";
import type { NewSheet } from "../workbook";
import { pastedRange } from "./pasted-range";

const CONFIDENCES = [0.95, 0.99, 0.999];

/** Fits a model to the history on the sheet of that name, and gives its risk beside the history's own. */
export function fittingSheet(prices: string): NewSheet {
  const { range, size } = pastedRange(prices, 6);
  const observed = CONFIDENCES.map((_, index) => formula(`=-PERCENTILE(G5#, 1 - A${9 + index})`));
  return {
    name: "Fitting",
    columnWidths: [25, 13, 14, 17, 3, 3, 12],
    blocks: [
      ...title("Fitting and value at risk", `From the synthetic prices on the sheet ${prices}.`),
      topWarning("A14:B45"),
      size,
      at("A4", column(["Model: try BS or KOU", "Horizon in trading days"])),
      inputs("B4", column(["NIG", 1])),
      headers("G4", "Log returns"),
      at("G5", [[formula(`=LEVY.RETURNS(${range})`)]]),
      heading("A7", "Losses, as log returns"),
      headers("A8", "Confidence", "VaR", "CVaR", "One-day history"),
      inputs("A9", column(CONFIDENCES), "0.0%"),
      formatted("B9", CONFIDENCES.length, 2, PERCENT),
      at("B9", [[formula("=LEVY.VAR(B14, A9:A11, B5 / 252)"), formula("=LEVY.CVAR(B14, A9:A11, B5 / 252)")]]),
      at("D9", column(observed), PERCENT),
      heading("A13", "Fit", "Value", "Standard error"),
      at("A14", [[formula("=LEVY.FIT(B4, G5#)")]]),
    ],
  };
}
