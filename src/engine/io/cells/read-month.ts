import type { Cell } from "./cells";
import { findDate } from "./dates";
import { textOf } from "./rows";

/** The first day of a month written as 2024-06, 202406, 2024年6月, 06/2024, Jun 2024 or JUN24. */
export function readMonth(cell: Cell | undefined): number | undefined {
  const text = textOf(cell);
  const yearFirst = /^(\d{4})(?:[-/m年년] ?(\d\d?)(?:月限?|월)?|(\d\d))$/i.exec(text);
  if (yearFirst) return findDate(`${yearFirst[1]}-${yearFirst[2] ?? yearFirst[3]}-1`)?.readings.dmy;
  const [, month, year] =
    /^(\p{L}{3,10})[-.' ]{0,2}(\d\d|\d{4})$/u.exec(text) ?? /^(\d\d?)[-/](\d{4})$/.exec(text) ?? [];
  return month === undefined ? undefined : findDate(`1-${month}-${year}`)?.readings.dmy;
}
