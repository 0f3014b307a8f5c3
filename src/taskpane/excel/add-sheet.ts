import { InputError } from "../../engine/services/errors";
import { blockWidth, cellsToWrite } from "../host/cells-to-write";
import { COLOURS } from "../host/colours";
import { freeSheetName } from "../host/free-sheet-name";
import type { Block, NewSheet, SheetCell } from "../workbook";
import { addCharts } from "./add-charts";

/** Excel on the web takes at most 5 MB at a time, and a character can take three bytes. */
const CHARACTERS_PER_WRITE = 1_000_000;
const POINTS_PER_CHARACTER = 6;

type Entry = number | string;

/** Excel reads what it is given as if it were typed. An apostrophe keeps text as text, and is not stored. */
function toEntry(cell: SheetCell): Entry {
  if (typeof cell === "object") return cell.formula;
  return typeof cell === "number" || cell === "" ? cell : `'${cell}`;
}

/** Queues the block, and sends the queue whenever it is full. Gives the characters still queued. */
async function writeBlock(worksheet: Excel.Worksheet, block: Block, alreadyQueued: number): Promise<number> {
  const width = blockWidth(block);
  if (width === 0) return alreadyQueued;
  const entries = cellsToWrite(block).map((row) => row.map(toEntry));
  let queued = alreadyQueued;
  for (let start = 0, end = 0; start < entries.length; start = end) {
    const formatCharacters = width * (block.numberFormat?.length ?? 0);
    do queued += JSON.stringify(entries[end++]).length + formatCharacters;
    while (end < entries.length && queued < CHARACTERS_PER_WRITE);

    const rows = entries.slice(start, end);
    const range = worksheet.getRangeByIndexes(block.row + start, block.column, rows.length, width);
    range.formulas = rows;
    if (block.numberFormat) range.numberFormat = rows.map((row) => row.map(() => block.numberFormat));
    if (block.bold) range.format.font.bold = true;
    const colours = block.look && COLOURS[block.look];
    if (colours) range.format.font.color = colours.text;
    if (colours?.fill) range.format.fill.color = colours.fill;
    if (block.isRightAligned) range.format.horizontalAlignment = "Right";
    if (queued >= CHARACTERS_PER_WRITE) {
      await worksheet.context.sync();
      queued = 0;
    }
  }
  return queued;
}

async function fill(worksheet: Excel.Worksheet, sheet: NewSheet): Promise<void> {
  const { blocks, columnWidths, frozenRows, charts = [], isInBackground } = sheet;
  let queued = 0;
  for (const block of blocks) queued = await writeBlock(worksheet, block, queued);
  columnWidths.forEach((characters, column) => {
    worksheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = characters * POINTS_PER_CHARACTER;
  });
  if (frozenRows) worksheet.freezePanes.freezeRows(frozenRows);
  if (!isInBackground) worksheet.activate();
  await worksheet.context.sync();
  await addCharts(worksheet, charts);
}

export async function addSheet(context: Excel.RequestContext, sheet: NewSheet): Promise<string> {
  const worksheets = context.workbook.worksheets.load("items/name");
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  if (protection.protected)
    throw new InputError("The workbook is protected, so no sheet can be added. Turn off Review > Protect Workbook.");
  const taken = worksheets.items.map(({ name }) => name);
  const name = freeSheetName(sheet.name, taken);
  // Added on its own, so that the sheet deleted below can only be ours.
  const worksheet = worksheets.add(name);
  await context.sync();
  try {
    await fill(worksheet, sheet);
  } catch (error) {
    worksheet.delete();
    // The first failure is the one that explains what happened.
    await context.sync().catch(() => {});
    throw error;
  }
  return name;
}
