import { columnLetters } from "../host/references";
import type { Block, SheetCell } from "../workbook";

export const DATE_FORMAT = "yyyy-mm-dd";

/** The number format for each column heading or row label that needs one. */
export type Formats = Readonly<Record<string, string>>;

export const formatAll = (labels: readonly string[], format: string): Formats =>
  Object.fromEntries(labels.map((label) => [label, format]));

const LINE = /.{1,100}(?: |$)|\S+/g;

type Rows = readonly (readonly SheetCell[])[];

/** Lays titled tables one below another. Rows count from 0. */
export class SheetWriter {
  constructor(
    readonly blocks: Block[] = [],
    public nextRow = 0,
  ) {}

  /** Skips rows, and gives a writer to fill them once what they refer to has its place. */
  reserve(rows: number): SheetWriter {
    this.nextRow += rows;
    return new SheetWriter(this.blocks, this.nextRow - rows);
  }

  heading(title: SheetCell): void {
    if (this.nextRow > 0) this.nextRow++;
    this.line(title, true);
  }

  /** A row of text, or of a formula that gives it. */
  line(cell: SheetCell, bold = false): void {
    this.blocks.push({ row: this.nextRow++, column: 0, cells: [[cell]], bold });
  }

  /** For the top of a sheet. A cell does not wrap, so each warning is broken into lines that fit a screen. */
  warnings(warnings: readonly string[]): void {
    for (const warning of warnings)
      for (const text of `Warning: ${warning}`.match(LINE) ?? []) this.line(text.trim(), true);
  }

  /** Writes a label and its values on each row, and gives the range as a reference. */
  labelledRows(rows: Rows, formats: Formats = {}): string {
    const top = this.nextRow;
    for (const [label, ...values] of rows) {
      const row = this.nextRow++;
      this.blocks.push({ row, column: 0, cells: [[label]] });
      if (values.length > 0)
        this.blocks.push({ row, column: 1, cells: [values], numberFormat: formats[String(label)] });
    }
    return reference(top, rows.length, rows[0].length);
  }

  /** Writes a header and the rows below it, and gives the range as a reference. */
  table([header, ...rows]: Rows, formats: Formats = {}): string {
    const top = this.nextRow;
    header.forEach((title, column) => {
      const cells = rows.map((row) => [row[column]]);
      const isRightAligned = cells.some(([cell]) => typeof cell !== "string");
      this.blocks.push({ row: top, column, cells: [[title]], bold: true, isRightAligned });
      this.blocks.push({ row: top + 1, column, cells, numberFormat: formats[String(title)] });
    });
    this.nextRow += 1 + rows.length;
    return reference(top, 1 + rows.length, header.length);
  }
}

function reference(top: number, rows: number, columns: number): string {
  return `$A$${top + 1}:$${columnLetters(columns - 1)}$${top + rows}`;
}
