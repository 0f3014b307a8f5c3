import { spellDate } from "../../core/calendar";
import { MOST_YEARS } from "../../core/checks";
import type { Refusal } from "../../core/refusal";
import type { Position } from "../../instruments/position";
import { BOOK_FIGURES, type BookFigures, type ValuedBook } from "../../risk/scenarios/book-greeks";

/** A table in which a cell may be an error. */
export type TableWithRefusals = (number | string | Refusal)[][];

const short = (value: number): number => +value.toPrecision(10);

/** As it was read, such as "-200 put 3600, 2022-09-16". */
export function describePosition({ quantity, type, strike, expiry, years }: Position): string {
  const time = expiry > MOST_YEARS ? `, ${spellDate(expiry)}` : years > 0 ? `, ${+years.toPrecision(4)}y` : "";
  return `${short(quantity)} ${type}${strike ? ` ${short(strike)}` : ""}${time}`;
}

/** Not every Excel shows the message of an error that sits in a table. */
function refusalIn(figures: BookFigures): string | undefined {
  return BOOK_FIGURES.map((name) => figures[name]).find((figure) => typeof figure !== "number")?.message;
}

/** The result of BOOK. The warnings stand in the total's note. */
export function bookTable({
  rows,
  total,
  warnings,
}: ValuedBook & { readonly warnings: readonly string[] }): TableWithRefusals {
  const cellsOf = (figures: BookFigures): (number | Refusal)[] => BOOK_FIGURES.map((name) => figures[name]);
  return [
    [...BOOK_FIGURES, "price", "position", "note"],
    ...rows.map((row) => [
      ...cellsOf(row),
      row.price,
      row.position ? describePosition(row.position) : "",
      refusalIn(row) ?? (row.isTouched ? "The spot has reached its barrier." : ""),
    ]),
    [...cellsOf(total), "", "total", [refusalIn(total) ?? [], warnings].flat().join(" ")],
  ];
}
