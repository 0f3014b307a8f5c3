import type { FormulaDataModel, FWorkbook } from "@univerjs/preset-sheets-core";
import type { CellValueType, ICellData, Nullable } from "@univerjs/presets";
import type { Cell, Grid } from "../../engine/services/cells";
import { checkReadable } from "../../taskpane/host/host-errors";
import type { Area } from "../../taskpane/workbook";
import { sheetNamed, storedCells } from "./spreadsheet";

const BOOLEAN: CellValueType.BOOLEAN = 3;

function toCell(cell: Nullable<ICellData>): Cell {
  // Text with formatting or line breaks is a small document, whose paragraphs end in \r.
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  if (cell?.v === undefined || cell.v === null) return null;
  return cell.t === BOOLEAN ? Boolean(cell.v) : cell.v;
}

export function readArea(book: FWorkbook, formulas: FormulaDataModel, area: Area): Grid {
  checkReadable(area);
  const cellAt = storedCells(sheetNamed(book, area.sheet), formulas);
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => toCell(cellAt(area.row + down, area.column + across))),
  );
}
