import { check } from "../../core/errors";
import type { CurvePoint } from "../../curves/listed-forwards";
import type { Grid } from "../cells/cells";
import { isFilled, textOf } from "../cells/rows";

/** The points of a FORWARDS table, or of any table with its columns years, discount and forward, in order of time. */
export function readCurve(table: Grid): CurvePoint[] {
  const names = ["years", "discount", "forward"];
  const columnsIn = (row: Grid[number]): number[] =>
    names.map((name) => row.findIndex((cell) => textOf(cell).toLowerCase() === name));
  const headerRow = table.findIndex((row) => !columnsIn(row).includes(-1));
  check(headerRow >= 0, "forwards", textOf(table[0]?.[0]), "give the whole result of FORWARDS, with its header row");
  const columns = columnsIn(table[headerRow]);

  const rows = table.slice(headerRow + 1).filter((row) => columns.some((column) => isFilled(row[column])));
  check(rows.length > 0, "forwards", "header only", "include the rows under the header");
  const points = rows.map((row) => {
    const [years, discount, forward] = columns.map((column, i) => {
      const cell = row[column];
      check(
        typeof cell === "number" && cell > 0,
        names[i],
        cell ?? "",
        "each row of forwards needs a positive number here",
      );
      return cell;
    });
    return { years, discount, forward };
  });
  points.sort((a, b) => a.years - b.years);
  const repeated = points.find(({ years }, i) => years === points[i - 1]?.years);
  check(!repeated, "years", repeated?.years, "forwards has two rows for this time; keep one");
  return points;
}
