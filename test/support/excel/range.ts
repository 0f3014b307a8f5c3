import { HostError } from "./protocol";
import type { StoredCell, Worksheet } from "./worksheet";

const MOST_CELLS = 5_000_000;

/** What Excel stores for an entry, which it reads as if it were typed. */
function asTyped(entry): Pick<StoredCell, "value" | "formula"> {
  const plain = (value) => ({ value, formula: undefined });
  if (typeof entry !== "string" || entry === "") return plain(entry);
  if (entry.startsWith("'")) return plain(entry.slice(1));
  if (!Number.isNaN(Number(entry))) return plain(Number(entry));
  if (/^(true|false)$/i.test(entry)) return plain(entry.toLowerCase() === "true");
  // Formulas are kept, but not calculated.
  return /^[=+\-@]/.test(entry) ? { value: 0, formula: entry } : plain(entry);
}

export class Range {
  constructor(
    readonly Worksheet: Worksheet,
    readonly RowIndex: number,
    readonly ColumnIndex: number,
    readonly RowCount: number,
    readonly ColumnCount: number,
  ) {}

  get Values() {
    if (this.RowCount * this.ColumnCount > MOST_CELLS) return null;
    return this.map((row, column) => this.Worksheet.cell(row, column)?.value ?? "");
  }

  set Values(entries) {
    this.write(entries, asTyped);
  }

  get Formulas() {
    return this.map((row, column) => {
      const cell = this.Worksheet.cell(row, column);
      return cell?.formula ?? cell?.value ?? "";
    });
  }

  set Formulas(entries) {
    this.write(entries, asTyped);
  }

  set NumberFormat(formats) {
    this.write(formats, (numberFormat) => ({ numberFormat }));
  }

  get Format() {
    const { Worksheet, ColumnIndex } = this;
    const setBold = (bold: boolean) => this.map((row, column) => Worksheet.update(row, column, { bold }));
    const align = (alignment: string) => this.map((row, column) => Worksheet.update(row, column, { alignment }));
    const paint = (colours) => this.map((row, column) => Worksheet.update(row, column, colours));
    return {
      Fill: {
        set Color(fill: string) {
          paint({ fill });
        },
      },
      set HorizontalAlignment(alignment: string) {
        align(alignment);
      },
      Font: {
        set Color(color: string) {
          paint({ color });
        },
        set Bold(bold: boolean) {
          setBold(bold);
        },
      },
      set ColumnWidth(points: number) {
        Worksheet.columnWidths[ColumnIndex] = points;
      },
    };
  }

  GetLastCell() {
    return new Range(this.Worksheet, this.RowIndex + this.RowCount - 1, this.ColumnIndex + this.ColumnCount - 1, 1, 1);
  }

  GetTables() {
    return {
      Items: this.Worksheet.tables.filter((table) => table.GetRange().contains(this.RowIndex, this.ColumnIndex)),
    };
  }

  GetUsedRangeOrNullObject(valuesOnly: boolean) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.Worksheet.rows.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (!this.contains(row, column) || (valuesOnly && (cell.value ?? "") === "")) return;
        [top, left] = [Math.min(top, row), Math.min(left, column)];
        [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
      }),
    );
    return bottom < 0 ? null : new Range(this.Worksheet, top, left, bottom - top + 1, right - left + 1);
  }

  GetSurroundingRegion(): Range {
    const { Worksheet, RowIndex, ColumnIndex, RowCount, ColumnCount } = this;
    const withBorder = new Range(Worksheet, RowIndex - 1, ColumnIndex - 1, RowCount + 2, ColumnCount + 2);
    const grown = withBorder.GetUsedRangeOrNullObject(true)?.GetBoundingRect(this) ?? this;
    return grown.RowCount === RowCount && grown.ColumnCount === ColumnCount ? this : grown.GetSurroundingRegion();
  }

  // office.js writes a large array in strips, with these three.
  _ValidateArraySize(rows: number, columns: number) {
    if (rows === this.RowCount && columns === this.ColumnCount) return;
    throw new HostError("InvalidArgument", "The array does not match the size of the range.");
  }

  GetRow(index: number) {
    return new Range(this.Worksheet, this.RowIndex + index, this.ColumnIndex, 1, this.ColumnCount);
  }

  GetBoundingRect(other: Range) {
    const top = Math.min(this.RowIndex, other.RowIndex);
    const left = Math.min(this.ColumnIndex, other.ColumnIndex);
    const bottom = Math.max(this.RowIndex + this.RowCount, other.RowIndex + other.RowCount);
    const right = Math.max(this.ColumnIndex + this.ColumnCount, other.ColumnIndex + other.ColumnCount);
    return new Range(this.Worksheet, top, left, bottom - top, right - left);
  }

  private contains(row: number, column: number) {
    const [down, across] = [row - this.RowIndex, column - this.ColumnIndex];
    return down >= 0 && down < this.RowCount && across >= 0 && across < this.ColumnCount;
  }

  private map<Result>(visit: (row: number, column: number) => Result) {
    return Array.from({ length: this.RowCount }, (_, down) =>
      Array.from({ length: this.ColumnCount }, (_, across) => visit(this.RowIndex + down, this.ColumnIndex + across)),
    );
  }

  private write(matrix, toChange: (entry) => StoredCell) {
    for (const row of matrix) this._ValidateArraySize(matrix.length, row.length);
    this.map((row, column) => {
      const entry = matrix[row - this.RowIndex][column - this.ColumnIndex];
      // null leaves a cell as it is.
      if (entry !== null) this.Worksheet.update(row, column, toChange(entry));
    });
  }
}
