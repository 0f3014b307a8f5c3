import { missingSheet } from "../host/host-errors";
import type { Area } from "../workbook";
import { usedArea } from "./used-area";

export async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const worksheet = context.workbook.worksheets.getItemOrNullObject(name);
  await context.sync();
  if (worksheet.isNullObject) throw missingSheet(name);
  return worksheet;
}

export async function usedPart(context: Excel.RequestContext, area: Area): Promise<Area | undefined> {
  const worksheet = await sheetNamed(context, area.sheet);
  return usedArea(area.sheet, worksheet.getRangeByIndexes(area.row, area.column, area.rows, area.columns));
}

export async function showSheet(context: Excel.RequestContext, name: string): Promise<void> {
  const worksheet = await sheetNamed(context, name);
  worksheet.visibility = "Visible";
  worksheet.activate();
  await context.sync();
}

export async function hideSheets(context: Excel.RequestContext, names: readonly string[]): Promise<void> {
  for (const name of names) context.workbook.worksheets.getItem(name).visibility = "Hidden";
  await context.sync();
}

export async function deleteSheet(context: Excel.RequestContext, name: string): Promise<void> {
  (await sheetNamed(context, name)).delete();
  await context.sync();
}
