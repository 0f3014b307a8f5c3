import { cellInUse } from "../host/host-errors";
import { addressOf } from "../host/references";
import { loadSelection } from "./selected-area";

export async function insertFormula(context: Excel.RequestContext, formula: string): Promise<string> {
  const { sheet, selection } = await loadSelection(context);
  const { rowIndex: row, columnIndex: column } = selection;
  const address = addressOf({ sheet, row, column, rows: 1, columns: 1 });
  // A spilled cell has a value but no formula, and a formula can give "".
  const cell = selection.worksheet.getRangeByIndexes(row, column, 1, 1).load(["values", "formulas"]);
  await context.sync();
  if (cell.values[0][0] !== "" || cell.formulas[0][0] !== "") throw cellInUse(address);
  cell.formulas = [[formula]];
  await context.sync();
  return address;
}
