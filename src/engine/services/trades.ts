// A trade of several legs on a market. Every figure is that of OPTION or SCENARIOS.
import { check, NoAnswerError } from "../core/errors";
import { orRefusal, type Refusal, refusalOf } from "../core/refusal";
import { stage, type Steps } from "../core/steps";
import type { Position } from "../instruments/position";
import { parseMarket } from "../io/markets/parse-market";
import { readProduct } from "../io/markets/read-product";
import type { DatedMarket } from "../risk/markets/dated-market";
import { scenarioProfits } from "../risk/scenarios/scenarios";
import type { OptionFigure } from "./options";
import { answer, answerNow } from "./queries";
import { type Leg, legFigure } from "./trade-legs";

export { type ListedOption, listedOptions } from "../quotes/listed-options";
export { type Leg, type Listing, readLeg, type TypedLeg } from "./trade-legs";

export interface Trade {
  /** Market text. */
  readonly market: string;
  readonly legs: readonly Leg[];
}

export type Figure = number | Refusal;

function* figureOf(market: DatedMarket, leg: Leg, what: OptionFigure): Steps<number> {
  const found = legFigure(market, leg, what);
  return typeof found === "number" ? found : yield* answer(found);
}

export interface FiguresRequest extends Trade {
  readonly figures: readonly OptionFigure[];
}

/** For each figure, its value for one unit of each leg. */
export function* legFigures({ market: text, legs, figures }: FiguresRequest): Steps<Figure[][]> {
  const market = parseMarket(text);
  const found = figures.map((): Figure[] => []);
  for (const [done, leg] of legs.entries())
    for (const [index, what] of figures.entries()) {
      const fraction = (done + index / figures.length) / legs.length;
      yield { fraction, label: `Finding the ${what}` };
      found[index].push(yield* orRefusal(stage(figureOf(market, leg, what), fraction, fraction)));
    }
  return found;
}

/** The sum over the legs' quantities. If any leg lacks its figure, so does the trade. */
export function totalOf(legs: readonly Leg[], figures: readonly Figure[]): Figure {
  const refusal = figures.find((figure) => typeof figure !== "number");
  return refusal ?? legs.reduce((sum, { quantity }, index) => sum + quantity * (figures[index] as number), 0);
}

/** The trade as rows of a book, whose types say their exercise. A book holds no variance swap. */
export function positionsOf(legs: readonly Leg[]): Position[] {
  return legs.flatMap(({ quantity, type, strike, expiry: time, years }): Position[] => {
    const product = readProduct(type);
    if (product.kind === "variance swap")
      throw new NoAnswerError("A variance swap's profit does not follow from the spot.");
    const terms = { quantity, strike, years, expiry: "date" in time ? time.date : years };
    const plain = (type: "call" | "put"): Position => ({
      ...terms,
      type: `european ${type}`,
      contract: { kind: "european", type, isDigital: false },
    });
    if (product.kind === "straddle") return [plain("call"), plain("put")];
    return [
      product.kind === "european" && !product.isDigital ? plain(product.type) : { ...terms, type, contract: product },
    ];
  });
}

export interface ProfitCurve {
  readonly spot: number;
  /** Until the first expiry. */
  readonly days: number;
  readonly points: readonly { readonly spot: number; readonly today: Figure; readonly atExpiry: Figure }[];
}

const PROFIT_INTERVALS = 32;
const DEVIATIONS = 2.5;

/** The profit by spot, today and at the first expiry. The spots take in each strike, where the payoff has a corner. */
export function* profitCurve({ market: text, legs }: Trade): Steps<ProfitCurve> {
  const market = parseMarket(text);
  const { spot } = market.curves;
  const positions = positionsOf(legs);
  const first = legs.reduce((a, b) => (b.years < a.years ? b : a));
  const vol = first.years > 0 ? answerNow(legFigure(market, { ...first, type: "forward", strike: spot }, "vol")) : 0;
  const corners = legs.flatMap(({ strike }) => (strike ? [strike / spot - 1] : []));
  const reach = Math.max(
    0.02,
    DEVIATIONS * vol * Math.sqrt(first.years),
    ...corners.map((move) => 1.3 * Math.abs(move)),
  );
  const [low, high] = [Math.max(-reach, -0.9), Math.min(reach, 3)];
  const even = Array.from({ length: PROFIT_INTERVALS + 1 }, (_, i) => low + ((high - low) * i) / PROFIT_INTERVALS);
  const spotMoves = [...even, ...corners.filter((move) => move > low && move < high)].sort((a, b) => a - b);

  const after = (days: number): Steps<Figure[][]> =>
    scenarioProfits(positions, market, { spotMoves, volMoves: [0], days });
  const days = 365 * first.years;
  const [today, later] = [yield* stage(after(0), 0, 0.8), yield* stage(after(days), 0.8, 1)];
  const points = spotMoves.map((move, i) => ({ spot: spot * (1 + move), today: today[i][0], atExpiry: later[i][0] }));
  return { spot, days, points };
}

export interface StrikeRequest extends Trade {
  /** The index of the leg whose strike is free. */
  readonly leg: number;
  /** What the whole trade is to cost. */
  readonly premium: number;
}

/** In the log of the strike. They double, out to strikes about four times as high or as low. */
const STRIDES = [0.02, 0.04, 0.08, 0.16, 0.32, 0.64, 1.28];
const MOST_SECANTS = 60;

/** The strike nearest to the leg's own at which the trade costs the premium. */
export function* solveStrike({ market: text, legs, leg: index, premium }: StrikeRequest): Steps<number> {
  const market = parseMarket(text);
  const { strike, quantity, type } = legs[index];
  check(strike !== undefined, "type", type, "it has no strike to solve for; choose another leg");
  check(quantity !== 0, "quantity", quantity, "this leg's strike changes nothing; choose another leg");
  let wanted = premium;
  for (const leg of legs.filter((_, i) => i !== index))
    wanted -= leg.quantity * (yield* figureOf(market, leg, "price"));
  const price = wanted / quantity;

  const pointAt = function* (x: number): Steps<{ x: number; miss: number }> {
    yield { fraction: 0, label: "Solving" };
    const found = yield* stage(figureOf(market, { ...legs[index], strike: strike * Math.exp(x) }, "price"), 0, 0);
    return { x, miss: found - price };
  };
  const isOption = !["forward", "variance swap"].includes(readProduct(type).kind);
  const needed = `Leg ${index + 1} would have to be worth ${+price.toPrecision(6)}`;
  if (isOption && price <= 0) throw new NoAnswerError(`${needed}. Change the premium, or add a leg on the other side.`);

  let a = yield* pointAt(0);
  let b = a;
  for (const x of STRIDES.flatMap((stride) => [stride, -stride])) {
    if (a.miss * b.miss <= 0) break;
    const found = yield* orRefusal(pointAt(x));
    if ("miss" in found) b = found;
  }
  if (a.miss * b.miss > 0) throw new NoAnswerError(`${needed}, and no strike gives that. Change the premium.`);
  // The Illinois rule: regula falsi, which halves the weight of an end that stays.
  for (let step = 0; step < MOST_SECANTS && Math.abs(b.miss) > 1e-10 * strike && Math.abs(b.x - a.x) > 1e-10; step++) {
    const next = yield* pointAt(b.x - (b.miss * (b.x - a.x)) / (b.miss - a.miss));
    [a, b] = [next.miss * b.miss < 0 ? b : { ...a, miss: a.miss / 2 }, next];
  }
  return strike * Math.exp(b.x);
}

/** The trade's price on each of some markets. */
export function* priceOnEach(request: {
  readonly markets: readonly string[];
  readonly legs: readonly Leg[];
}): Steps<Figure[]> {
  const { markets, legs } = request;
  const prices: Figure[] = [];
  for (const [done, market] of markets.entries()) {
    const work = legFigures({ market, legs, figures: ["price"] });
    const [each] = yield* stage(work, done / markets.length, (done + 1) / markets.length);
    prices.push(totalOf(legs, each));
  }
  return prices;
}

/** For a figure that is quick. */
export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    return refusalOf(error);
  }
}
