import {
  type ISetFormulaCalculationResultMutation,
  SetFormulaCalculationResultMutation,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix } from "@univerjs/presets";
import type { ErrorNote } from "./formulas/to-value-object";
import { type Spreadsheet, storedCells } from "./workbook/spreadsheet";

const HINT = "Type =LEVY. in a cell to see the functions. Select a cell with an error to read its message here.";

function selectedError({ univer, formulas }: Spreadsheet): ErrorNote | undefined {
  const sheet = univer.getActiveWorkbook()?.getActiveSheet();
  const selected = sheet?.getSelection()?.getCurrentCell();
  const cell = sheet && selected && storedCells(sheet, formulas)(selected.actualRow, selected.actualColumn);
  const note = cell?.custom as ErrorNote | undefined;
  return note?.message && note.code === cell?.v ? note : undefined;
}

/** Univer merges a result into its cell, where the message of an earlier error would stay. */
function dropOldMessages({ unitData }: ISetFormulaCalculationResultMutation): void {
  for (const results of Object.values(unitData).flatMap((sheets) => Object.values(sheets ?? {}))) {
    new ObjectMatrix(results).forValue((_row, _column, cell) => {
      if (cell && typeof cell.v === "string") cell.custom ??= null;
    });
  }
}

/** Keeps the selected cell's error message in the element. Excel shows it beside the cell. */
export function showErrorMessages(spreadsheet: Spreadsheet, element: HTMLElement): void {
  function update(): void {
    const error = selectedError(spreadsheet);
    const text = error ? `${error.code} ${error.message}` : HINT;
    element.className = error ? "error" : "";
    if (element.textContent !== text) element.textContent = text;
  }
  const { univer } = spreadsheet;
  univer.addEvent(univer.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id === SetFormulaCalculationResultMutation.id) dropOldMessages(params);
  });
  // Selecting, editing, calculating and changing sheets are all commands.
  univer.addEvent(univer.Event.CommandExecuted, () => queueMicrotask(update));
  update();
}
