import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { insertExamples } from "../taskpane/examples/insert-examples";
import type { Workbook } from "../taskpane/workbook";

/** Turns a new workbook into the pane's examples, followed by an empty sheet. */
export async function fillWithSample(book: FWorkbook, workbook: Workbook): Promise<void> {
  const [blank] = book.getSheets();
  await insertExamples({ workbook }).result;
  await workbook.addSheet({ name: "Your data", columnWidths: [], blocks: [], isInBackground: true });
  book.deleteSheet(blank);
  book.setActiveSheet(book.getSheets()[0]);
}
