import { Charts } from "./charts";
import { Range } from "./range";
import type { Workbook } from "./workbook";

export interface StoredCell {
  value?: number | string | boolean;
  formula?: string;
  numberFormat?: string;
  bold?: boolean;
  alignment?: string;
  color?: string;
  fill?: string;
}

let lastId = 0;

export class Worksheet {
  readonly Id = `{sheet-${++lastId}}`;
  Visibility = "Visible";
  /** Sparse in both directions. */
  readonly rows: StoredCell[][] = [];
  readonly columnWidths: number[] = [];
  readonly tables: { Id: string; Name: string; GetRange(): Range }[] = [];
  readonly Charts = new Charts();
  frozenRows = 0;
  readonly FreezePanes = { FreezeRows: (count: number) => void (this.frozenRows = count) };

  constructor(
    private readonly workbook: Workbook,
    public Name: string,
  ) {}

  GetRangeByIndexes(row: number, column: number, rows: number, columns: number) {
    return new Range(this, row, column, rows, columns);
  }

  Activate() {
    this.workbook.selection = [this.GetRangeByIndexes(0, 0, 1, 1)];
  }

  Delete() {
    this.workbook.sheets.splice(this.workbook.sheets.indexOf(this), 1);
  }

  cell(row: number, column: number): StoredCell | undefined {
    return this.rows[row]?.[column];
  }

  update(row: number, column: number, change: StoredCell) {
    (this.rows[row] ??= [])[column] = { ...this.cell(row, column), ...change };
  }

  /** Stores values as they are, with the first at this row and column. */
  put(row: number, column: number, values: readonly (readonly StoredCell["value"][])[]) {
    values.forEach((cells, down) =>
      cells.forEach((value, across) => this.update(row + down, column + across, { value })),
    );
  }

  select(row: number, column: number, rows = 1, columns = 1) {
    this.workbook.selection = [this.GetRangeByIndexes(row, column, rows, columns)];
  }

  addTable(Name: string, range: Range) {
    this.tables.push({ Id: `{table-${++lastId}}`, Name, GetRange: () => range });
  }
}
