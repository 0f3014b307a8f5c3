// The pane's frame loads this folder too, so it imports only types from Univer.
import type { FUniver } from "@univerjs/presets";
import type { Workbook } from "../../taskpane/workbook";
import { addSheet } from "./add-sheet";
import { readArea } from "./read-area";
import { selectedArea } from "./selected-area";

export function univerWorkbook(univer: FUniver): Workbook {
  const book = univer.getActiveWorkbook()!;
  return {
    selectedArea: async () => selectedArea(book.getActiveSheet()),
    read: (area) => readArea(book, area),
    addSheet: (sheet) => addSheet(book, sheet),
  };
}
