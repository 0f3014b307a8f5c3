import { InputError } from "../../engine/errors";
import { cellInUse } from "../host/host-errors";
import { addressOf } from "../host/references";
import { hasCode } from "./has-code";
import { loadSelection } from "./selected-area";

async function fillIfEmpty(context: Excel.RequestContext, formula: string): Promise<string> {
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

/** It does not wait for an edit to end, since the write could then land on what was just typed. */
export function insertFormula(formula: string): Promise<string> {
  return Excel.run((context) => fillIfEmpty(context, formula)).catch((error: unknown) => {
    if (!hasCode(error, "InvalidOperationInCellEditMode")) throw error;
    throw new InputError("A cell is being edited. Press Enter or Esc there, and insert again.");
  });
}
