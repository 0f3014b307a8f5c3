import { notOneBlock } from "../host/host-errors";
import type { Area } from "../workbook";
import { hasCode } from "./has-code";
import { BOUNDS, usedArea } from "./used-area";

export async function loadSelection(context: Excel.RequestContext): Promise<{ sheet: string; selection: Excel.Range }> {
  const selection = context.workbook.getSelectedRange().load(BOUNDS);
  const worksheet = selection.worksheet.load("name");
  try {
    await context.sync();
  } catch (error) {
    // Several blocks, or a chart.
    throw hasCode(error, "InvalidSelection") ? notOneBlock() : error;
  }
  return { sheet: worksheet.name, selection };
}

async function tableOrRegionAround(context: Excel.RequestContext, cell: Excel.Range): Promise<Excel.Range> {
  const tables = cell.getTables(false).load("items/name");
  await context.sync();
  return tables.items.length > 0 ? tables.items[0].getRange() : cell.getSurroundingRegion();
}

export async function selectedArea(context: Excel.RequestContext): Promise<Area> {
  const { sheet, selection } = await loadSelection(context);
  const isOneCell = selection.rowCount === 1 && selection.columnCount === 1;
  const range = isOneCell ? await tableOrRegionAround(context, selection) : selection;
  const first = { sheet, row: selection.rowIndex, column: selection.columnIndex, rows: 1, columns: 1 };
  return (await usedArea(sheet, range)) ?? first;
}
