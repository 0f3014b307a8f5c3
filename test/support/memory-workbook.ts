import { missingSheet } from "../../src/taskpane/host/host-errors";
import { freeSheetName } from "../../src/taskpane/host/free-sheet-name";
import { Workbook } from "./excel/workbook";

/** The pane's Workbook straight on the model of Excel, for tests that need no browser. */
export function memoryWorkbook() {
  const excel = new Workbook();
  const settings = new Map();
  const sheetNamed = (name) => {
    const sheet = excel.Worksheets.GetItemOrNullObject(name);
    if (!sheet) throw missingSheet(name);
    return sheet;
  };
  const rangeOf = ({ sheet, row, column, rows, columns }) =>
    sheetNamed(sheet).GetRangeByIndexes(row, column, rows, columns);
  const areaOf = (range) =>
    range && {
      sheet: range.Worksheet.Name,
      row: range.RowIndex,
      column: range.ColumnIndex,
      rows: range.RowCount,
      columns: range.ColumnCount,
    };

  const workbook = {
    selectedArea: async () => areaOf(excel.selection[0]),
    read: async (area) => rangeOf(area).Values,
    usedPart: async (area) => areaOf(rangeOf(area).GetUsedRangeOrNullObject(true) ?? undefined),
    async addSheet({ name, blocks }) {
      const sheet = excel.Worksheets.Add(
        freeSheetName(
          name,
          excel.sheets.map(({ Name }) => Name),
        ),
      );
      for (const { row, column, cells } of blocks) sheet.put(row, column, cells);
      return sheet.Name;
    },
    deleteSheet: async (name) => sheetNamed(name).Delete(),
    names: async () => excel.Names.Items.map(({ Name, Formula }) => ({ name: Name, formula: Formula })),
    async setNames(changes) {
      for (const { name, formula } of changes) {
        const item = excel.Names.GetItemOrNullObject(name);
        if (formula === undefined) item?.Delete();
        else if (item) item.Formula = formula;
        else excel.Names.Add(name, formula);
      }
    },
    setting: async (key) => settings.get(key),
    saveSetting: async (key, text) => void settings.set(key, text),
  };
  return { workbook, excel, settings };
}
