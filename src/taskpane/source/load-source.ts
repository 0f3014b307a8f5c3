import { decodeFile, type Grid, isBlank, MOST_FILE_BYTES } from "../../engine/services/cells";
import { InputError } from "../../engine/services/errors";
import type { Progress } from "../../engine/services/steps";
import type { Running } from "../../worker/running";
import { checkReadable } from "../host/host-errors";
import { addressOf } from "../host/references";
import { cancellable, type Cancellation } from "../jobs/cancellable";
import type { Area, Workbook } from "../workbook";
import type { FileSheet } from "./read-workbook";

/** A file or an area, or without either the workbook's selection. */
export interface SourceRequest {
  readonly workbook: Workbook;
  readonly file?: File;
  readonly area?: Area;
}

/** A copy of the user's cells or file. */
export interface Source {
  /** The range's address, or the file's name. */
  readonly name: string;
  /** Where the cells were, unless they came from a file. */
  readonly area?: Area;
  /** The sheet that was taken from a workbook file that has several. */
  readonly sheet?: string;
  readonly grid: Grid;
  readonly readAt: Date;
}

/** A range is read in parts, so that it has progress and can be cancelled. */
const CELLS_A_PART = 50_000;

const hasValues = (grid: Grid): boolean => grid.some((row) => !row.every(isBlank));

export function loadSource(
  { workbook, file, area: given }: SourceRequest,
  onProgress: (progress: Progress) => void,
): Running<Source> {
  async function readCells({ stopIfCancelled }: Cancellation): Promise<Source> {
    const area = given ?? (await workbook.selectedArea());
    checkReadable(area);
    const name = addressOf(area);
    const rowsAPart = Math.ceil(CELLS_A_PART / area.columns);
    const parts: Grid[] = [];
    for (let done = 0; done < area.rows; done += rowsAPart) {
      stopIfCancelled();
      onProgress({ fraction: done / area.rows, label: `Reading ${name}` });
      parts.push(await workbook.read({ ...area, row: area.row + done, rows: Math.min(rowsAPart, area.rows - done) }));
    }
    const grid = parts.flat();
    if (!hasValues(grid)) throw new InputError(`${name} is empty. Select the data, or any one cell of it.`);
    return { name, area, grid, readAt: new Date() };
  }

  return cancellable(file ? () => readFile(file) : readCells);
}

async function readFile(file: File): Promise<Source> {
  const { name } = file;
  if (file.size > MOST_FILE_BYTES)
    throw new InputError(`${name} is too large: open at most ${MOST_FILE_BYTES / 1e6} MB.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new InputError(`${name} cannot be read: it may have been changed or moved. Open it again.`);
  });
  const { grid, sheet } = await readBytes(name, new Uint8Array(bytes));
  if (!hasValues(grid)) throw new InputError(`${name} is empty.`);
  return { name, sheet, grid, readAt: new Date() };
}

async function readBytes(name: string, bytes: Uint8Array): Promise<FileSheet> {
  const unknown = new InputError(
    `${name} is not a CSV, TSV or .xlsx file. If it is a workbook, open it in Excel and select its cells.`,
  );
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "PK\x03\x04") {
    const { readWorkbook } = await import("./read-workbook").catch(() => {
      throw new InputError(`The reader of workbooks did not load. Check the connection and open ${name} again.`);
    });
    return readWorkbook(name, bytes).catch((error: unknown) => {
      throw error instanceof InputError ? error : unknown;
    });
  }
  try {
    return { grid: decodeFile(bytes), sheet: undefined };
  } catch (error) {
    throw error instanceof InputError ? unknown : error;
  }
}
