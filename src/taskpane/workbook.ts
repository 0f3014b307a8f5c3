import type { Grid } from "../engine/services/cells";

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

/** What cells are for, which their colours show. An input is a cell to change, and something follows it. */
export type Look = "input" | "warning" | "note";

/** A block of cells to write. */
export interface Block {
  readonly row: number;
  readonly column: number;
  readonly cells: readonly (readonly SheetCell[])[];
  readonly bold?: boolean;
  readonly look?: Look;
  /** For a header above numbers. */
  readonly isRightAligned?: boolean;
  /** An Excel number format for the whole block. */
  readonly numberFormat?: string;
}

/** Cells of the sheet that is being written. */
export type Place = Omit<Area, "sheet">;

/** Columns of numbers, plotted against another. */
export interface SheetChart {
  readonly title: string;
  /** The cells that it covers. */
  readonly place: Place;
  readonly xTitle: string;
  readonly x: Place;
  /** Left to itself, an axis of strikes would start at 0. */
  readonly xRange: readonly [min: number, max: number];
  readonly series: readonly { readonly name: string; readonly y: Place; readonly isLine: boolean }[];
}

export interface NewSheet {
  /** A number is added where the name is taken. */
  readonly name: string;
  /** Blocks refer to their own sheet without naming it. */
  readonly blocks: readonly Block[];
  /** In characters, from the first column on. */
  readonly columnWidths: readonly number[];
  /** So many rows at the top stay in view. */
  readonly frozenRows?: number;
  /** A host without charts leaves them out. */
  readonly charts?: readonly SheetChart[];
  /** Leaves the user on the sheet that they are looking at. */
  readonly isInBackground?: boolean;
}

/** A name of the whole workbook. Its formula starts with an equals sign, and holds #REF! once its cells are deleted. */
export interface DefinedName {
  readonly name: string;
  readonly formula: string;
}

export interface NameChange {
  readonly name: string;
  /** Undefined removes the name. */
  readonly formula: string | undefined;
  /** Applies to a name that is new. */
  readonly isHidden?: boolean;
}

/** All that the pane asks of a spreadsheet. Excel and the playground each implement it. */
export interface Workbook {
  /** The selection cut down to the used range, or the table or region around a single selected cell. */
  selectedArea(): Promise<Area>;
  /** Dates come as serials, errors as their text and blanks as null or "". */
  read(area: Area): Promise<Grid>;
  /** The smallest area that holds all the values within this one, if there are any. */
  usedPart(area: Area): Promise<Area | undefined>;
  /** Adds a sheet and shows it, and gives the name it got. A write that fails leaves no sheet behind. */
  addSheet(sheet: NewSheet): Promise<string>;
  /** Puts the formula in the selection's first cell, and gives its address. Refuses a cell that is not empty. */
  insertFormula(formula: string): Promise<string>;
  /** Only for taking back a sheet that has just been added. */
  deleteSheet(name: string): Promise<void>;
  /** Brings the sheet to the front, even if it was hidden. */
  showSheet(name: string): Promise<void>;
  hideSheets(names: readonly string[]): Promise<void>;
  names(): Promise<DefinedName[]>;
  /** If it fails, some of the changes may have been made. */
  setNames(changes: readonly NameChange[]): Promise<void>;
  /** Whether formulas wait for F9. */
  isCalculationManual(): Promise<boolean>;
  /** What the workbook keeps under this key, or undefined. */
  setting(key: string): Promise<unknown>;
  /** If it fails, the setting is as it was. */
  saveSetting(key: string, text: string): Promise<void>;
}
