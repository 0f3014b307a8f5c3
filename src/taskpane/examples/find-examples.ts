import type { Workbook } from "../workbook";
import { pricingSheet } from "./pricing-sheet";

/** The first example's sheet, where the workbook has it under its own name and title. */
export async function findExamples(workbook: Workbook): Promise<string | undefined> {
  const { name, blocks } = pricingSheet("", 1);
  const corner = await workbook.read({ sheet: name, row: 0, column: 0, rows: 1, columns: 1 }).catch(() => undefined);
  return corner?.[0][0] === blocks[0].cells[0][0] ? name : undefined;
}
