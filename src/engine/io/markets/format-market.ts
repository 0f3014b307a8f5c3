import { spellDate } from "../../core/calendar";
import { InputError } from "../../core/errors";
import { SAME_TIME } from "../../curves/later-curves";
import type { ZeroCurve } from "../../curves/zero-curve";
import { formatModel } from "../../models/format-model";
import type { DatedMarket } from "../../risk/markets/dated-market";
import { LONGEST_TEXT, type MarketField } from "./split-market-text";

/** A whole number of days ahead is written as its date, so that it stays there if the market's date is edited. */
function spellTime(years: number, today: number): string {
  const days = Math.round(365 * years);
  return Math.abs(days / 365 - years) < SAME_TIME ? spellDate(today + days) : String(years);
}

const spellPairs = (pairs: readonly (readonly [years: number, value: number])[], today: number): string =>
  `[${pairs.map(([years, value]) => `${spellTime(years, today)}:${value}`).join(" ")}]`;

/** A flat rate beyond 100% would be read back as a typing slip. */
function spellCurve(curve: ZeroCurve, today: number): string {
  if (curve.length === 1 && Math.abs(curve[0].rate) <= 1) return String(curve[0].rate);
  return spellPairs(
    curve.map(({ years, rate }) => [years, rate]),
    today,
  );
}

const REMEDIES: Partial<Record<MarketField, string>> = {
  model: "Fit fewer expiries, with the options minDays and maxDays",
  cashDividends: "Give fewer cash dividends, and a yield for the rest",
};

/** The canonical text, which reads back as the same market. A warning comes first, where a cell shows it. */
export function formatMarket({ model, date, curves, isAmerican, errors, warning }: DatedMarket): string {
  const { spot, rates, yields, cashDividends } = curves;
  const fields: Record<MarketField, string | number | undefined> = {
    warning: warning ? `"${warning.replaceAll('"', '""')}"` : undefined,
    date: spellDate(date),
    spot,
    insideSpread: errors?.insideSpread,
    volRMSE: errors?.volRmse,
    RMSE: errors?.rmse,
    MAPE: errors?.mape,
    exercise: isAmerican ? "american" : undefined,
    rate: spellCurve(rates, date),
    dividend: spellCurve(yields, date),
    cashDividends:
      cashDividends.length > 0
        ? spellPairs(
            cashDividends.map(({ years, amount }) => [years, amount]),
            date,
          )
        : undefined,
    model: formatModel(model),
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined && !Number.isNaN(value));
  const text = `MARKET(${given.map(([name, value]) => `${name}=${value}`).join(", ")})`;
  if (text.length <= LONGEST_TEXT) return text;
  const [[longest, value]] = given.sort(([, a], [, b]) => String(b).length - String(a).length);
  throw new InputError(
    `The market's text would have ${text.length} characters, and a cell holds ${LONGEST_TEXT}. Its ${longest} takes ` +
      `${String(value).length}. ${REMEDIES[longest as MarketField] ?? "Give its curves fewer points"}.`,
  );
}
