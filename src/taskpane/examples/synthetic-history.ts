import { lastWeekday } from "../../engine/services/dates";
import { parseModel } from "../../engine/services/models";
import { simulate } from "../../engine/services/paths";
import { finish } from "../../engine/services/steps";
import { SYNTHETIC_MARKET } from "./synthetic-chain";

/** What the sample prices are drawn from, and so what a fit should come near. */
export const SYNTHETIC_HISTORY = { model: "NIG(sigma=0.18, nu=0.005, theta=-0.3, mu=0.07)", returns: 1000 };

/** A date and a closing price for each weekday, up to the day of the sample chain. */
export function syntheticHistory(): [date: number, close: number][] {
  const { model, returns: steps } = SYNTHETIC_HISTORY;
  const path = finish(simulate(parseModel(model), { spot: 100, years: steps / 252, steps, paths: 1, seed: 1 }));
  const dates = [SYNTHETIC_MARKET.valuationDate];
  while (dates.length < path.length) dates.unshift(lastWeekday(dates[0] - 1));
  return path.map(([close], index) => [dates[index], Number(close.toFixed(4))]);
}
