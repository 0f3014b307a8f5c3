import type { FitErrors } from "../../calibration/calibration";
import { spellDate, yearsBetween } from "../../core/calendar";
import { checkPositive, MOST_YEARS } from "../../core/checks";
import { check } from "../../core/errors";
import { laterCurves } from "../../curves/later-curves";
import { scaleModel } from "../../models/scale-model";
import type { Market } from "../../pricing/market";
import { isFarBelow } from "./strikes";

/** What market text holds. */
export interface DatedMarket extends Market {
  /** The valuation date, as a serial. */
  readonly date: number;
  /** True where it was calibrated to American quotes. */
  readonly isAmerican?: boolean;
  /** Of the calibration, where there was one. */
  readonly errors?: Partial<FitErrors>;
  readonly warning?: string;
}

export interface MarketMove {
  readonly spot?: number;
  /** The share by which volatilities rise. */
  readonly volatility?: number;
  readonly date?: number;
}

/** A larger move is a percentage typed as a whole number. */
const LARGEST_MOVE = 4;

export function checkMove(name: string, share: number): void {
  const rule = `give a share above -1 and at most ${LARGEST_MOVE}, such as -0.1 for a fall by a tenth`;
  check(share > -1 && share <= LARGEST_MOVE, name, share, rule);
}

/** MOVE. What is left out stays as it is. */
export function moveMarket(market: DatedMarket, move: MarketMove): DatedMarket {
  const { spot = market.curves.spot, volatility = 0, date = market.date } = move;
  checkPositive("spot", spot);
  const rule = `is far below the market's ${market.curves.spot}. Give the new price, not a share of the old`;
  check(!isFarBelow(spot, market.curves.spot), "spot", spot, rule);
  checkMove("volatility", volatility);
  const elapsed = yearsBetween(market.date, date);
  const dates = `give a date from the market's own, ${spellDate(market.date)}, up to ${MOST_YEARS} years later`;
  check(elapsed >= 0 && elapsed <= MOST_YEARS, "date", spellDate(date), dates);
  const curves = { ...laterCurves(market.curves, elapsed), spot };
  return { ...market, date, curves, model: scaleModel(market.model, 1 + volatility) };
}
