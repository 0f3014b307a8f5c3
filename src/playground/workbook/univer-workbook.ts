// The pane's frame loads this folder too, so it imports only types from Univer.
import type { Workbook } from "../../taskpane/workbook";
import { addSheet } from "./add-sheet";
import { readArea } from "./read-area";
import { selectedArea } from "./selected-area";
import type { Spreadsheet } from "./spreadsheet";

export function univerWorkbook({ univer, formulas }: Spreadsheet): Workbook {
  const book = univer.getActiveWorkbook()!;
  return {
    selectedArea: async () => selectedArea(book.getActiveSheet(), formulas),
    read: async (area) => readArea(book, formulas, area),
    addSheet: (sheet) => addSheet(book, sheet),
  };
}
