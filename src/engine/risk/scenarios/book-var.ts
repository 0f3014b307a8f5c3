// The book is revalued in full at some spots, and more are added wherever its loss bends and may lie in the tail.
import { check, NoAnswerError } from "../../core/errors";
import { stage, type Steps } from "../../core/steps";
import { dividendsAhead } from "../../curves/curves";
import type { Position } from "../../instruments/position";
import { inverterOf } from "../../inversion/inverter-of";
import { normalCdf } from "../../numerics/normal";
import type { Market } from "../../pricing/market";
import { checkProbability, type Distribution, tailPoint } from "../distribution";
import { type LossNode, lossQuantile, lossTail, pricePoint } from "./loss-profile";
import { bookValues, heldInstruments, type HeldInstrument } from "./revalue";

export interface BookVar {
  readonly valueAtRisk: number;
  readonly conditionalValueAtRisk: number;
}

/** The chance left beyond each outer node, as a share of the tail's. */
const BEYOND_NODES = 1e-6;
const FIRST_INTERVALS = 24;
/** Of the loss's size. The second is for one interval's share of CVaR, before its correction. */
const [VAR_TOLERANCE, CVAR_TOLERANCE] = [1e-9, 1e-6];
/** In the log price. A step in the loss is enclosed this tightly. */
const NARROWEST = 1e-11;
const MOST_NODES = 5000;

/** Evenly spaced in the log price, and again in the normal score of their chance, which differ under heavy tails. */
function spreadOfLaw({ inverter, drift }: Distribution, tailChance: number): number[] {
  const outer = Math.max(BEYOND_NODES * tailChance, 1e-12);
  const [lowest, highest] = [tailPoint(inverter, outer, "below"), tailPoint(inverter, outer, "above")];
  const points = Array.from(
    { length: FIRST_INTERVALS + 1 },
    (_, i) => lowest + (i * (highest - lowest)) / FIRST_INTERVALS,
  );
  for (let score = 0.25; score < 4; score += 0.5)
    points.push(tailPoint(inverter, normalCdf(-score), "below"), tailPoint(inverter, normalCdf(-score), "above"));
  return points.map((x) => x + drift).sort((a, b) => a - b);
}

/** Both sides of each barrier, and each strike whose option bends too sharply for the points around it to show. */
function featuresOf(book: readonly HeldInstrument[], { model, curves }: Market, points: readonly number[]): number[] {
  return book.flatMap(({ instrument }) => {
    if (instrument.kind === "forward") return [];
    const steps =
      instrument.kind === "barrier" || instrument.kind === "touch" ? [instrument.lower, instrument.upper] : [];
    if (instrument.years === 0) steps.push(instrument.strike);
    const sides = steps.flatMap((level) =>
      level ? [-1, 1].map((side) => Math.log(level / curves.spot) + (side * NARROWEST) / 4) : [],
    );
    const x = Math.log(instrument.strike / curves.spot);
    const next = points.findIndex((point) => point > x);
    const isSharp =
      next > 0 &&
      instrument.years > 0 &&
      inverterOf(model, instrument.years).cumulants[1] < (points[next] - points[next - 1]) ** 2;
    return isSharp ? [...sides, x] : sides;
  });
}

function firstRatios(
  book: readonly HeldInstrument[],
  market: Market,
  distribution: Distribution,
  tailChance: number,
): number[] {
  const points = spreadOfLaw(distribution, tailChance);
  const { curves } = market;
  // No price is defined at a spot below the cash dividends to come.
  const floor = Math.log((1.001 * dividendsAhead(curves, 0, book[book.length - 1].instrument.years)) / curves.spot);
  const [lowest, highest] = [Math.max(points[0], floor), points[points.length - 1]];
  if (floor > points[0] && pricePoint(distribution, Math.exp(floor)).below > tailChance / 100)
    throw new NoAnswerError("The spot may fall below the cash dividends to come. Use a shorter horizon, or a yield.");
  const inside = [...points, ...featuresOf(book, market, points)].filter((x) => x > lowest && x < highest);
  return [...new Set([lowest, ...inside, highest].map(Math.exp))].sort((a, b) => a - b);
}

/** A node, with how far the loss lies above its chord in the middle of the interval before it. Unknown at first. */
interface BentNode extends LossNode {
  readonly bend: number;
  readonly doubt: number;
}

function needsSplitting(from: LossNode, to: BentNode, threshold: number, tailChance: number, size: number): boolean {
  if (to.ratio - from.ratio < NARROWEST * to.ratio) return false;
  const margin = 4 * to.doubt;
  if (Math.max(from.loss, to.loss) + margin < threshold) return false;
  if (Math.min(from.loss, to.loss) - margin <= threshold) {
    // Where the loss is level at the threshold, a grid's noise would be chased for ever.
    const isLevel = Math.abs(to.loss - from.loss) + to.doubt < CVAR_TOLERANCE * size;
    return !isLevel && to.doubt > VAR_TOLERANCE * size;
  }
  return to.doubt * Math.max(to.below - from.below, BEYOND_NODES * tailChance) > CVAR_TOLERANCE * size * tailChance;
}

/** The mean of a parabola lies two thirds of its bend above its chord. */
function bendCorrection(nodes: readonly BentNode[], threshold: number): number {
  let sum = 0;
  for (let i = 1; i < nodes.length; i++)
    if (Math.min(nodes[i - 1].loss, nodes[i].loss) > threshold)
      sum += nodes[i].bend * (nodes[i].below - nodes[i - 1].below);
  return (2 / 3) * sum;
}

/** VaR and CVaR of the book's loss when the spot moves at once by a log return of this distribution. */
export function* bookVar(
  positions: readonly Position[],
  market: Market,
  distribution: Distribution,
  confidence: number,
): Steps<BookVar> {
  checkProbability("confidence", confidence);
  const { law, cumulants } = distribution.inverter;
  check(
    cumulants[1] > 0,
    "years",
    0,
    "the return is certain; give a horizon above 0, and a model with some volatility",
  );
  if (law.upper < 1)
    throw new NoAnswerError("The model's up jumps leave the price no finite mean. Use a lighter right tail.");
  const book = heldInstruments(positions, market);
  const { spot } = market.curves;
  const tailChance = 1 - confidence;
  const [today] = yield* stage(bookValues(book, market, [spot]), 0, 0);

  let round = 0;
  function* nodesAt(ratios: readonly number[]): Steps<LossNode[]> {
    const work = bookValues(
      book,
      market,
      ratios.map((ratio) => spot * ratio),
    );
    const values = yield* stage(work, 1 - 0.75 ** round, 1 - 0.75 ** ++round);
    return ratios.map((ratio, i) => ({ ...pricePoint(distribution, ratio), loss: today - values[i] }));
  }

  const first = yield* nodesAt(firstRatios(book, market, distribution, tailChance));
  const likely = first.filter(({ below }) => below > 1e-3 && below < 1 - 1e-3).map(({ loss }) => Math.abs(loss));
  const rounding = 1e-6 * spot * book.reduce((sum, { quantity }) => sum + Math.abs(quantity), 0);
  let nodes: BentNode[] = first.map((node) => ({ ...node, bend: 0, doubt: Infinity }));
  while (nodes.length <= MOST_NODES) {
    const known = nodes;
    const threshold = lossQuantile(distribution, known, tailChance);
    const size = Math.max(Math.abs(threshold), ...likely, rounding);
    const ends = [...known.keys()].filter(
      (i) => i > 0 && needsSplitting(known[i - 1], known[i], threshold, tailChance, size),
    );
    if (ends.length === 0) {
      const excess = lossTail(distribution, known, threshold).excess + bendCorrection(known, threshold);
      return { valueAtRisk: threshold, conditionalValueAtRisk: threshold + Math.max(excess, 0) / tailChance };
    }
    const middles = yield* nodesAt(ends.map((i) => (known[i - 1].ratio + known[i].ratio) / 2));
    const middleBefore = new Map(ends.map((i, n) => [i, middles[n]]));
    nodes = known.flatMap((node, i) => {
      const middle = middleBefore.get(i);
      if (!middle) return [node];
      // Half an interval bends a quarter as much. At an inflection the middle hides it, so doubt falls only so fast.
      const bend = (middle.loss - (known[i - 1].loss + node.loss) / 2) / 4;
      const doubt = Math.max(Math.abs(bend), Number.isFinite(node.doubt) ? node.doubt / 16 : 0);
      return [middle, node].map((end) => ({ ...end, bend, doubt }));
    });
  }
  throw new NoAnswerError(
    `The book's loss is too uneven in the spot to integrate on ${MOST_NODES} prices. Split the book.`,
  );
}
