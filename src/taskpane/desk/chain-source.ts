// Where a saved chain lies today, which may be on more rows or fewer than when it was saved.
import { isBlank } from "../../engine/services/cells";
import { InputError, quote } from "../../engine/services/errors";
import type { Source } from "../source/load-source";
import type { Area, Workbook } from "../workbook";
import type { ChainSource, RangeSource } from "./saved-calibration";

const SHEET_ROWS = 1_048_576;

/** The filled cells in the area's columns, below it. */
async function cellsBelow(workbook: Workbook, area: Area): Promise<Area | undefined> {
  const row = area.row + area.rows;
  return row < SHEET_ROWS ? workbook.usedPart({ ...area, row, rows: SHEET_ROWS - row }) : undefined;
}

/** What lies below a chain when it is chosen tells how far a later one may reach. */
export async function sourceOf(workbook: Workbook, { name, area }: Source): Promise<ChainSource> {
  if (!area) return { kind: "file", name };
  const below = await cellsBelow(workbook, area);
  const extent = !below ? "toEnd" : below.row > area.row + area.rows ? "toBlankRow" : "fixed";
  return { ...area, kind: "range", extent };
}

/** The source with the rows that it has now. */
export async function findSource(workbook: Workbook, source: RangeSource): Promise<RangeSource> {
  const { sheet, row, extent } = source;
  const used = await workbook.usedPart(extent === "fixed" ? source : { ...source, rows: SHEET_ROWS - row });
  if (!used) throw new InputError(`${quote("sheet", sheet)}: the chain's cells are empty. Paste the new quotes there.`);
  if (extent === "fixed") return source;
  const rows = used.row + used.rows - row;
  if (extent === "toEnd") return { ...source, rows };
  return { ...source, rows: await rowsToBlank(workbook, source, rows) };
}

/** Blank rows within the saved rows belong to the chain. The first one after them ends it. */
async function rowsToBlank(workbook: Workbook, source: RangeSource, most: number): Promise<number> {
  if (most <= source.rows) return most;
  const last = source.rows - 1;
  const rest = await workbook.read({ ...source, row: source.row + last, rows: most - last });
  const blank = rest.findIndex((cells) => cells.every(isBlank));
  return blank < 0 ? most : Math.max(source.rows, last + blank);
}
