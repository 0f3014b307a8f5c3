// A market's volatilities, as a desk looks at them. Every figure is that of OPTION.
import type { Steps } from "../core/steps";
import { parseMarket } from "../io/markets/parse-market";
import { readProduct } from "../io/markets/read-product";
import { readStrike } from "../io/markets/read-strike";
import { readTime, type Time, yearsTo } from "../io/markets/read-time";
import { normalCdf } from "../numerics/normal";
import type { DatedMarket } from "../risk/markets/dated-market";
import { option, type OptionFigure } from "./options";
import { answerNow } from "./queries";
import { attempt } from "./trades";

/** NaN where the model has no answer, as it may far in a wing. */
function figure(market: DatedMarket, type: string, strike: string | number, time: Time, what: OptionFigure): number {
  const found = attempt(() => answerNow(option(market, readProduct(type), readStrike(strike), time, what)));
  return typeof found === "number" ? found : NaN;
}

export interface VolGridRequest {
  /** Market text. */
  readonly market: string;
  readonly tenors: readonly string[];
  /** Such as "25d put" or "90%". */
  readonly strikes: readonly string[];
}

/** A row of volatilities for each tenor. */
export function* volGrid({ market: text, tenors, strikes }: VolGridRequest): Steps<number[][]> {
  const market = parseMarket(text);
  const rows: number[][] = [];
  for (const tenor of tenors) {
    yield { fraction: rows.length / tenors.length, label: "Finding volatilities" };
    rows.push(strikes.map((strike) => figure(market, "call", strike, readTime("tenor", tenor), "vol")));
  }
  return rows;
}

export interface SmilePoint {
  readonly strike: number;
  /** The strike as a share of the forward. */
  readonly moneyness: number;
  /** The size of the put's forward delta. */
  readonly delta: number;
  readonly vol: number;
  /** Of the price at expiry, under the pricing measure. */
  readonly density: number;
}

const SMILE_INTERVALS = 120;

/** From the 1-delta put to the 1-delta call, and a quarter as far again. */
export function* smileCurve(request: { readonly market: string; readonly tenor: string }): Steps<SmilePoint[]> {
  const [market, time] = [parseMarket(request.market), readTime("tenor", request.tenor)];
  const rootYears = Math.sqrt(yearsTo(time, market.date));
  const required = (strike: string, what: OptionFigure): number =>
    answerNow(option(market, readProduct("call"), readStrike(strike), time, what));
  const [forward, discount] = [required("ATMF", "forward"), required("ATMF", "discount")];
  const [low, high] = ["1d put", "1d call"].map((wing) => 1.25 * Math.log(required(wing, "strike") / forward));
  const step = (high - low) / SMILE_INTERVALS;
  const points: SmilePoint[] = [];
  for (let i = 0; i <= SMILE_INTERVALS; i++) {
    if (i % 20 === 0) yield { fraction: i / SMILE_INTERVALS, label: "Drawing the smile" };
    const x = low + i * step;
    const [below, strike, above] = [x - step / 2, x, x + step / 2].map((at) => forward * Math.exp(at));
    const vol = figure(market, "call", strike, time, "vol");
    const chance =
      figure(market, "digital put", above, time, "price") - figure(market, "digital put", below, time, "price");
    const delta = normalCdf(x / (vol * rootYears) - (vol * rootYears) / 2);
    points.push({ strike, moneyness: strike / forward, delta, vol, density: chance / discount / (above - below) });
  }
  return points;
}
