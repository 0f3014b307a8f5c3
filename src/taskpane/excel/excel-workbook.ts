import type { Workbook } from "../workbook";
import { addSheet } from "./add-sheet";
import { explainRefusal } from "./explain-refusal";
import { insertFormula } from "./insert-formula";
import { isCalculationManual, readNames, setNames } from "./names";
import { readArea } from "./read-area";
import { selectedArea } from "./selected-area";
import { readSetting, saveSetting } from "./settings";
import { deleteSheet, hideSheets, showSheet, usedPart } from "./sheets";

/** Excel refuses requests while a cell is being edited, unless they are marked to wait. */
function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, batch).catch(explainRefusal);
}

export const excelWorkbook: Workbook = {
  selectedArea: () => run(selectedArea),
  read: (area) => run((context) => readArea(context, area)),
  addSheet: (sheet) => run((context) => addSheet(context, sheet)),
  // It does not wait for an edit to end, since the write could then land on what was just typed.
  insertFormula: (formula) => Excel.run((context) => insertFormula(context, formula)).catch(explainRefusal),
  usedPart: (area) => run((context) => usedPart(context, area)),
  deleteSheet: (name) => run((context) => deleteSheet(context, name)),
  showSheet: (name) => run((context) => showSheet(context, name)),
  hideSheets: (names) => run((context) => hideSheets(context, names)),
  names: () => run(readNames),
  setNames: (changes) => run((context) => setNames(context, changes)),
  isCalculationManual: () => run(isCalculationManual),
  setting: readSetting,
  saveSetting,
};
