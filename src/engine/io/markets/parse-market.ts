import { BoundedCache } from "../../core/bounded-cache";
import { checkPositive } from "../../core/checks";
import { check } from "../../core/errors";
import { rememberLast } from "../../core/remember-last";
import { flatCurve, type ZeroCurve } from "../../curves/zero-curve";
import type { DatedMarket } from "../../risk/markets/dated-market";
import { readDay } from "../cells/dates";
import { choiceOption } from "../cells/options";
import { readTypedNumber } from "../cells/typed-number";
import { parseModel } from "../models/parse-model";
import { cashDividendsOf, curveOf, readRate, type TimedValue } from "./read-curves";
import { type MarketField, splitMarketText } from "./split-market-text";

const readExercise = choiceOption("european", "american");

/** "[2025-04-03:0.04 1y:0.05]", with spaces, commas or semicolons between the pairs. */
function pairsIn(name: string, text: string, numberOf: (text: string) => number | undefined): TimedValue[] {
  const items = text
    .replace(/^[[{](.*)[\]}]$/s, "$1")
    .replace(/\s+/g, " ")
    .replace(/ ?([:%]) ?/g, (_, mark: string) => (mark === "%" ? "% " : mark))
    .split(/,? |;/)
    .flatMap((item) => (item.split(":").length > 2 ? item.split(",") : item));
  return items
    .filter((item) => item !== "" && item !== ",")
    .map((item) => {
      const [time, value, ...rest] = item.replace(/^,/, "").split(":");
      const rule = "write each time and its number with a colon between, as in [2025-04-03:0.04 1y:0.05]";
      check(value !== undefined && rest.length === 0, name, item, rule);
      return [time, value.includes("%") ? value : (numberOf(value) ?? value)];
    });
}

function readMarket(text: string): DatedMarket {
  const { fields, hasDecimalCommas } = splitMarketText(text);
  const numberOf = (typed: string): number | undefined => readTypedNumber(typed, hasDecimalCommas);
  const needed = (name: MarketField): string => {
    const typed = fields[name];
    check(typed !== undefined, "market", text, `has no ${name}. It needs a model, a date, a spot and a rate`);
    return typed;
  };
  const numberIn = (name: MarketField): number => {
    const number = numberOf(needed(name));
    check(number !== undefined, name, fields[name], "must be a number, without thousands marks");
    return number;
  };
  const model = parseModel(needed("model"));
  const date = readDay("date", needed("date"));
  const curveIn = (name: MarketField): ZeroCurve =>
    needed(name).includes(":")
      ? curveOf(name, pairsIn(name, needed(name), numberOf), date)
      : flatCurve(readRate(name, numberIn(name)));
  const spot = numberIn("spot");
  checkPositive("spot", spot);
  const curves = {
    spot,
    rates: curveIn("rate"),
    yields: fields.dividend === undefined ? flatCurve(0) : curveIn("dividend"),
    cashDividends: cashDividendsOf(pairsIn("cashDividends", fields.cashDividends ?? "", numberOf), date),
  };
  const [rmse, mape, volRmse, insideSpread] = (["RMSE", "MAPE", "volRMSE", "insideSpread"] as const).map((name) =>
    name in fields ? numberIn(name) : undefined,
  );
  const isAmerican = readExercise(fields.exercise ?? "european", "exercise") === "american";
  return { model, date, curves, isAmerican, errors: { rmse, mape, volRmse, insideSpread }, warning: fields.warning };
}

const parsed = new BoundedCache<string, DatedMarket>(128);

/** Reads market text. A sheet sends one long text from many cells in turn, and comparing it costs less than hashing it. */
export const parseMarket = rememberLast((text: string): DatedMarket => parsed.get(text, readMarket));
