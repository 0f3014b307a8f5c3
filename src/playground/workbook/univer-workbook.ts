// The pane's frame loads this folder too, so it imports only types from Univer.
import type { Workbook } from "../../taskpane/workbook";
import { addSheet } from "./add-sheet";
import { insertFormula } from "./insert-formula";
import { readNames, setNames } from "./names";
import { readArea } from "./read-area";
import { selectedArea, usedPart } from "./selected-area";
import { sheetNamed, type Spreadsheet } from "./spreadsheet";

export function univerWorkbook({ univer, formulas, clearUndo }: Spreadsheet): Workbook {
  const book = univer.getActiveWorkbook()!;
  // Settings are part of the workbook's snapshot. The facade's own accessors log a warning at every call.
  const snapshot = book.getWorkbook();

  /** Undo would take a change back in pieces, such as one name of a run without the others. */
  async function change<Result>(make: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await make();
    } finally {
      clearUndo();
    }
  }

  return {
    selectedArea: async () => selectedArea(book.getActiveSheet(), formulas),
    read: async (area) => readArea(book, formulas, area),
    usedPart: async (area) => usedPart(sheetNamed(book, area.sheet), formulas, area),
    addSheet: (sheet) => change(() => addSheet(book, sheet)),
    insertFormula: async (formula) => insertFormula(book.getActiveSheet(), formulas, formula),
    deleteSheet: (name) => change(() => void book.deleteSheet(sheetNamed(book, name))),
    showSheet: async (name) => void book.setActiveSheet(sheetNamed(book, name).showSheet()),
    hideSheets: async (names) => names.forEach((name) => sheetNamed(book, name).hideSheet()),
    names: async () => readNames(book),
    setNames: (changes) => change(() => setNames(book, changes)),
    isCalculationManual: async () => false,
    setting: async (key) => snapshot.getCustomMetadata()?.[key],
    saveSetting: (key, text) =>
      change(() => {
        // Metadata changes without a command, and it takes one to have the workbook saved.
        book.setName(book.getName());
        snapshot.setCustomMetadata({ ...snapshot.getCustomMetadata(), [key]: text });
      }),
  };
}
