import type { Grid } from "../engine/tables/cells";

/** A rectangle of a sheet. Rows and columns count from 0. */
export interface Area {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** Text is always written as text, whatever it looks like. Only `{ formula }` calculates. */
export type SheetCell = number | string | { readonly formula: string };

/** A block of cells to write. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly SheetCell[])[];
  readonly bold?: boolean;
  /** An Excel number format for the whole block. */
  readonly numberFormat?: string;
}

export interface NewSheet {
  /** A number is added where the name is taken. */
  readonly name: string;
  /** Blocks refer to their own sheet without naming it. */
  readonly blocks: readonly Block[];
  /** In characters, from the first column on. */
  readonly columnWidths: readonly number[];
}

/** All that the pane asks of a spreadsheet. Excel and the playground each implement it. */
export interface Workbook {
  /** The selection cut down to the used range, or the table or region around a single selected cell. */
  selectedArea(): Promise<Area>;
  /** Dates come as serials, errors as their text and blanks as null or "". */
  read(area: Area): Promise<Grid>;
  /** Adds a sheet and shows it, and gives the name it got. A write that fails leaves no sheet behind. */
  addSheet(sheet: NewSheet): Promise<string>;
}
