import { MOST_YEARS } from "../../core/checks";
import { check } from "../../core/errors";
import type { CashDividend } from "../../curves/curves";
import { type Grid, isBlank } from "../cells/cells";
import { isNumeric } from "../cells/number-text";
import { numberOption } from "../cells/options";
import { isFilled } from "../cells/rows";

export const MOST_DIVIDENDS = 500;

const readYears = numberOption(
  (years) => Math.abs(years) <= MOST_YEARS,
  "give each time in years, as (ex-date − today) / 365, not a date",
);
const readAmount = numberOption((amount) => amount >= 0, "give each amount as cash for one share, from 0 up");

/** Two columns, years and amounts, with or without a header. Undefined where the range holds none. */
export function readCashDividends(grid: Grid): CashDividend[] | undefined {
  const name = "cashDividends";
  const filled = grid.filter((row) => row.some(isFilled));
  const rows = filled.length > 0 && !filled[0].some(isNumeric) ? filled.slice(1) : filled;
  if (filled.length === 0) return undefined;
  const rule = "give two columns: the years to each ex-date, and its amount";
  check(filled[0].length > 1, name, filled[0][0], rule);
  check(rows.length <= MOST_DIVIDENDS, name, `${rows.length} rows`, `the limit is ${MOST_DIVIDENDS}`);
  const dividends = rows.map(([years, amount, ...rest]) => {
    check(!rest.some(isFilled), name, `${2 + rest.length} columns`, rule);
    check(!isBlank(years) && !isBlank(amount), name, isBlank(years) ? amount : years, `its row is half empty; ${rule}`);
    check(!String(amount).includes("%"), name, amount, "give cash, and any yield as the argument dividend");
    return { years: readYears(years, name), amount: readAmount(amount, name) };
  });
  return dividends.filter(({ amount }) => amount > 0).sort((a, b) => a.years - b.years);
}
