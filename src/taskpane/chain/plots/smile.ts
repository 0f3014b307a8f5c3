import { dot, line, ruleX } from "@observablehq/plot";
import { spreadVols } from "../../../engine/services/calibrations";
import type { Exclusion, Slice } from "../../../engine/services/chains";
import { modelStrokes } from "../../comparison/model-strokes";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { percent, plain, rounded, tickPercent } from "../../format";
import { asQuoted } from "../as-quoted";
import { isLeftOut } from "../left-out";

/** A model's smile, with one value for each quote of the slice. */
export interface Curve {
  readonly name: string;
  readonly prices: readonly number[];
  readonly impliedVols: readonly number[];
}

const MOST_LARGE_DOTS = 50;

/**
 * One expiry's quotes as bid-ask bars, with the models' smiles. The first curve stands out.
 * A tight spread only shows once that curve is taken away from everything, which `isRelative` does.
 */
export function drawSmile(
  slice: Slice,
  curves: readonly Curve[],
  leftOut: readonly Exclusion[],
  isRelative: boolean,
): Drawing<Exclusion> {
  const [first] = curves;
  const height = (vol: number, index: number): number => vol - (isRelative ? first.impliedVols[index] : 0);

  const points = slice.quotes.map((quote, index) => {
    const { type, strike, premium, impliedVol } = quote;
    const { bid, ask } = asQuoted(quote);
    const item = { expiry: slice.expiry, type, strike };
    const isOut = isLeftOut(leftOut, item);
    const { bidVol, askVol } = spreadVols(slice, quote);
    const [low, y, high] = [bidVol, impliedVol, askVol].map((vol) => height(vol, index));
    const market = `${plain(strike)} ${type}: ${bid === ask ? plain(bid) : `${plain(bid)} / ${plain(ask)}`}, vol ${percent(impliedVol)}.`;
    const model = first
      ? `${first.name}: ${rounded(first.prices[index] + premium)}, vol ${percent(first.impliedVols[index])}.`
      : "";
    const early = premium > 0 ? ` Early exercise ${rounded(premium)}.` : "";
    return {
      x: strike,
      y,
      low,
      high,
      item,
      isOut,
      text: `${market} ${isOut ? "Click to put it back." : model + early}`,
    };
  });
  const [kept, out] = [points.filter(({ isOut }) => !isOut), points.filter(({ isOut }) => isOut)];
  const isDense = points.length > MOST_LARGE_DOTS;
  const strokes = modelStrokes(curves.map(({ name }) => name));
  const modelLines = curves.map(({ impliedVols }, rank) =>
    line(points, {
      x: "x",
      y: impliedVols.map(height),
      ...strokes[rank].line,
      curve: "monotone-x",
    }),
  );

  return {
    options: {
      height: 220,
      marginLeft: 48,
      x: { label: "Strike", ticks: 4, tickFormat: plain, inset: 6 },
      y: {
        label: isRelative ? "Implied volatility less the model's" : "Implied volatility",
        ticks: 5,
        tickFormat: tickPercent,
        grid: true,
        inset: 6,
      },
      marks: [
        ruleX([slice.forward], { stroke: INK.faint, strokeDasharray: "3 3" }),
        ruleX(kept, { x: "x", y1: "low", y2: "high", stroke: INK.market, strokeWidth: isDense ? 0.5 : 1.25 }),
        dot(kept, { x: "x", y: "y", r: isDense ? 1 : 2, fill: INK.market }),
        ...modelLines.reverse(),
        dot(out, { x: "x", y: "y", r: 4, symbol: "times", stroke: INK.leftOut }),
      ],
    },
    targets: points,
    legend: [{ symbol: "|", color: INK.market, text: "Bid to ask" }, ...strokes.map(({ key }) => key)],
  };
}
