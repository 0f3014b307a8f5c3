// Loaded only when a workbook is opened.
import { unzipSync, zipSync } from "fflate";
import readXlsx from "read-excel-file/universal";
import { type Cell, type Grid, isBlank, MOST_FILE_BYTES } from "../../engine/services/cells";
import { UNIX_EPOCH } from "../../engine/services/dates";
import { InputError } from "../../engine/services/errors";

export interface FileSheet {
  readonly grid: Grid;
  /** Undefined where no other sheet has values. */
  readonly sheet: string | undefined;
}

const MILLISECONDS_A_DAY = 86_400_000;

const toCell = (value: unknown): Cell =>
  value instanceof Date ? value.getTime() / MILLISECONDS_A_DAY + UNIX_EPOCH : ((value ?? null) as Cell);

/** The library would unpack large parts in workers made from text, which the page's security policy forbids. */
function uncompressed(name: string, bytes: Uint8Array): ArrayBuffer {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter({ name: part, originalSize }) {
      if (!/\.(xml|rels)$/.test(part)) return false;
      size += originalSize;
      if (size > MOST_FILE_BYTES) throw new InputError(`${name} is too large. Open it in Excel and select its cells.`);
      return true;
    },
  });
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

/** The sheet of an .xlsx file that has the most values, with its dates as serials. */
export async function readWorkbook(name: string, bytes: Uint8Array): Promise<FileSheet> {
  const sheets = (await readXlsx(uncompressed(name, bytes)))
    .map(({ sheet, data }) => {
      const grid = data.map((row) => row.map(toCell));
      return { sheet, grid, values: grid.reduce((sum, row) => sum + row.filter((cell) => !isBlank(cell)).length, 0) };
    })
    .filter(({ values }) => values > 0)
    .sort((a, b) => b.values - a.values);
  return { grid: sheets[0]?.grid ?? [], sheet: sheets.length > 1 ? sheets[0].sheet : undefined };
}
