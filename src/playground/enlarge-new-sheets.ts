import { SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { SPARE_COLUMNS, SPARE_ROWS } from "./workbook/add-sheet";

/** Gives the sheets that the user adds room for long spills. Mutations leave no step to undo. */
export function enlargeNewSheets(univer: FUniver): void {
  univer.addEvent(univer.Event.SheetCreated, ({ workbook, worksheet }) => {
    const sheet = { unitId: workbook.getId(), subUnitId: worksheet.getSheetId() };
    const rowCount = Math.max(worksheet.getMaxRows(), SPARE_ROWS);
    const columnCount = Math.max(worksheet.getMaxColumns(), SPARE_COLUMNS);
    univer.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...sheet, rowCount });
    univer.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...sheet, columnCount });
  });
}
