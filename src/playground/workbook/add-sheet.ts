import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { CellValueType, HorizontalAlign, ICellData, IStyleData } from "@univerjs/presets";
import type { Steps } from "../../engine/services/steps";
import { blockWidth, cellsToWrite } from "../../taskpane/host/cells-to-write";
import { COLOURS } from "../../taskpane/host/colours";
import { freeSheetName } from "../../taskpane/host/free-sheet-name";
import type { Block, NewSheet, SheetCell } from "../../taskpane/workbook";
import { runInSlices } from "../../worker/running";

// A sheet does not grow for a spill, and CHAIN gives a row for each contract of a chain.
export const SPARE_ROWS = 30_000;
export const SPARE_COLUMNS = 40;
const CELLS_PER_WRITE = 2_000;
const PIXELS_PER_CHARACTER = 8;

const TEXT: CellValueType.STRING = 1;
const NUMBER: CellValueType.NUMBER = 2;
const FORCED_TEXT: CellValueType.FORCE_STRING = 4;
const RIGHT: HorizontalAlign.RIGHT = 3;

function toCellData(cell: SheetCell): ICellData {
  if (typeof cell === "object") return { f: cell.formula };
  if (typeof cell === "number") return { v: cell, t: NUMBER };
  if (cell === "") return {};
  // Forced text shows an apostrophe in the formula bar, which words can do without.
  return { v: cell, t: /^\p{L}/u.test(cell) ? TEXT : FORCED_TEXT };
}

function styleOf({ bold, look, isRightAligned, numberFormat }: Block): { s?: IStyleData } {
  const colours = look && COLOURS[look];
  if (!bold && !colours && !isRightAligned && !numberFormat) return {};
  return {
    s: {
      ...(bold && { bl: 1 }),
      ...(colours && { cl: { rgb: colours.text } }),
      ...(colours?.fill && { bg: { rgb: colours.fill } }),
      ...(isRightAligned && { ht: RIGHT }),
      ...(numberFormat && { n: { pattern: numberFormat } }),
    },
  };
}

/** Pauses after each write. */
function* writeBlock(sheet: FWorksheet, block: Block): Steps<void> {
  const width = blockWidth(block);
  if (width === 0) return;
  const cells = cellsToWrite(block);
  const rowsPerWrite = Math.ceil(CELLS_PER_WRITE / width);
  for (let start = 0; start < cells.length; start += rowsPerWrite) {
    const rows = cells.slice(start, start + rowsPerWrite);
    const data = rows.map((row) => row.map((cell) => ({ ...toCellData(cell), ...styleOf(block) })));
    sheet.getRange(block.row + start, block.column, rows.length, width).setValues(data);
    yield { fraction: start / cells.length, label: "Writing" };
  }
}

function* writeBlocks(sheet: FWorksheet, blocks: readonly Block[]): Steps<void> {
  for (const block of blocks) yield* writeBlock(sheet, block);
}

export async function addSheet(
  book: FWorkbook,
  { name, blocks, columnWidths, frozenRows, isInBackground }: NewSheet,
): Promise<string> {
  const inView = book.getActiveSheet();
  const taken = book.getSheets().map((sheet) => sheet.getSheetName());
  const rows = Math.max(0, ...blocks.map((block) => block.row + block.cells.length));
  const columns = Math.max(columnWidths.length, ...blocks.map((block) => block.column + blockWidth(block)));
  const columnData = { ...columnWidths.map((characters) => ({ w: characters * PIXELS_PER_CHARACTER })) };
  const sheet = book.create(freeSheetName(name, taken), rows + SPARE_ROWS, columns + SPARE_COLUMNS, {
    sheet: {
      columnData,
      ...(frozenRows && { freeze: { xSplit: 0, ySplit: frozenRows, startRow: frozenRows, startColumn: -1 } }),
    },
  });
  if (isInBackground) book.setActiveSheet(inView);
  try {
    await runInSlices(writeBlocks(sheet, blocks)).result;
  } catch (error) {
    book.deleteSheet(sheet);
    throw error;
  }
  return sheet.getSheetName();
}
