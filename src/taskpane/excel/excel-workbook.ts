import type { Workbook } from "../workbook";
import { addSheet } from "./add-sheet";
import { readArea } from "./read-area";
import { selectedArea } from "./selected-area";

/** Excel refuses requests while a cell is being edited, unless they are marked to wait. */
function run<Result>(batch: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

export const excelWorkbook: Workbook = {
  selectedArea: () => run(selectedArea),
  read: (area) => run((context) => readArea(context, area)),
  addSheet: (sheet) => run((context) => addSheet(context, sheet)),
};
