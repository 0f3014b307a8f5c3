import { columnLetters } from "../host/references";
import type { Block, Look, SheetCell } from "../workbook";

export const DATE_FORMAT = "yyyy-mm-dd";

/** The number format for each column heading or row label that needs one. */
export type Formats = Readonly<Record<string, string>>;

export const formatAll = (labels: readonly string[], format: string): Formats =>
  Object.fromEntries(labels.map((label) => [label, format]));

const LINE = /.{1,100}(?: |$)|\S+/g;

type Rows = readonly (readonly SheetCell[])[];

/** Lays titled tables one below another. Rows and columns count from 0. */
export class SheetWriter {
  constructor(
    readonly blocks: Block[] = [],
    public nextRow = 0,
    private readonly left = 0,
  ) {}

  /** Skips rows, and gives a writer to fill them once what they refer to has its place. */
  reserve(rows: number): SheetWriter {
    this.nextRow += rows;
    return new SheetWriter(this.blocks, this.nextRow - rows, this.left);
  }

  /** A writer that starts at the top of a column to the right. A long table goes there, so that its header can be frozen. */
  beside(column: number): SheetWriter {
    return new SheetWriter(this.blocks, 0, column);
  }

  heading(title: SheetCell): void {
    if (this.nextRow > 0) this.nextRow++;
    this.blocks.push({ row: this.nextRow++, column: this.left, cells: [[title]], bold: true });
  }

  /** A row of text, or of a formula that gives it. */
  line(cell: SheetCell, look?: Look): void {
    this.blocks.push({ row: this.nextRow++, column: this.left, cells: [[cell]], look });
  }

  /** A cell does not wrap, so the text is broken into lines that fit a screen. */
  paragraph(text: string, look?: Look): void {
    for (const line of text.match(LINE) ?? []) this.line(line.trim(), look);
  }

  /** For the top of a sheet. */
  warnings(warnings: readonly string[]): void {
    for (const warning of warnings) this.paragraph(`Warning: ${warning}`, "warning");
  }

  /** Writes a label, its value and any remark on each row. Gives the labels and values as a reference. */
  labelledRows(rows: Rows, formats: Formats = {}, look?: Look): string {
    const { left, nextRow: top } = this;
    for (const [label, value, remark] of rows) {
      const row = this.nextRow++;
      const numberFormat = formats[String(label)];
      this.blocks.push({ row, column: left, cells: [[label]] });
      if (value !== undefined) this.blocks.push({ row, column: left + 1, cells: [[value]], numberFormat, look });
      if (remark !== undefined) this.blocks.push({ row, column: left + 2, cells: [[remark]], look: "note" });
    }
    return this.reference(top, rows.length, 2);
  }

  /** Writes a header and the rows below it, and gives the range as a reference. `inputs` are columns' titles. */
  table([header, ...rows]: Rows, formats: Formats = {}, inputs: readonly SheetCell[] = []): string {
    const top = this.nextRow;
    header.forEach((title, index) => {
      const [column, cells] = [this.left + index, rows.map((row) => [row[index]])];
      const isRightAligned = cells.some(([cell]) => typeof cell !== "string");
      const look = inputs.includes(title) ? "input" : undefined;
      this.blocks.push({ row: top, column, cells: [[title]], bold: true, isRightAligned });
      this.blocks.push({ row: top + 1, column, cells, numberFormat: formats[String(title)], look });
    });
    this.nextRow += 1 + rows.length;
    return this.reference(top, 1 + rows.length, header.length);
  }

  private reference(top: number, rows: number, columns: number): string {
    return `$${columnLetters(this.left)}$${top + 1}:$${columnLetters(this.left + columns - 1)}$${top + rows}`;
  }
}
