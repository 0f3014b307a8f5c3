import { dot, rect } from "@observablehq/plot";
import { type Calibration, standardMoneyness } from "../../../engine/services/calibrations";
import type { Exclusion } from "../../../engine/services/chains";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { day, percent, plain, rounded } from "../../format";
import { asQuoted } from "../as-quoted";
import { isLeftOut, nameOf } from "../left-out";

/** Errors past this many times the root mean square all get full colour, so that one outlier does not bleach the map. */
const SATURATION = 2;
const MOST_LABELS = 12;

/** A tile reaches halfway to its neighbours. */
function extentOf(xs: readonly number[], index: number): { left: number; right: number } {
  const [before, x, after] = [xs[index - 1], xs[index], xs[index + 1]];
  const gap = Math.abs((before ?? after ?? x + Math.max(0.1, x / 100)) - x);
  return { left: x - gap / 2, right: after === undefined ? x + gap / 2 : (x + after) / 2 };
}

/**
 * The model's implied volatility less the market's, with a row for each expiry and a tile for each quote.
 * Over strikes the short expiries are narrow; over standardised moneyness every row is about as wide.
 */
export function drawResidualMap(
  { slices, errors }: Calibration,
  leftOut: readonly Exclusion[],
  isStandardised: boolean,
): Drawing<Exclusion> {
  const tiles = slices.flatMap(({ market, prices, impliedVols }, row) => {
    const xs = isStandardised ? standardMoneyness(market) : market.quotes.map(({ strike }) => strike);
    return market.quotes.map((quote, index) => {
      const { type, strike, premium, impliedVol } = quote;
      const item = { expiry: market.expiry, type, strike };
      const error = impliedVols[index] - impliedVol;
      const text = `${nameOf(item)}: model ${rounded(prices[index] + premium)}, mid ${plain(asQuoted(quote).mid)}. Vol error ${percent(error)}.`;
      return { x: xs[index], y: row, ...extentOf(xs, index), error, item, text };
    });
  });
  const out = tiles.filter(({ item }) => isLeftOut(leftOut, item) || isLeftOut(leftOut, { expiry: item.expiry }));
  // A perfect fit stays pale.
  const fullColour = Math.max(SATURATION * errors.volRmse, 1e-4);
  const labelEvery = Math.ceil(slices.length / MOST_LABELS);

  return {
    options: {
      height: 42 + Math.min(260, 24 * slices.length),
      marginTop: 8,
      marginLeft: 64,
      x: { label: isStandardised ? "Deviations from the forward" : "Strike", ticks: 4, tickFormat: plain },
      y: {
        label: null,
        domain: [slices.length - 0.5, -0.5],
        ticks: [...slices.keys()].filter((row) => row % labelEvery === 0),
        tickFormat: (row: number) => day(slices[row].market.expiry),
      },
      opacity: { domain: [0, fullColour], range: [0.08, 1], clamp: true },
      color: { type: "identity" },
      marks: [
        rect(tiles, {
          x1: "left",
          x2: "right",
          y1: ({ y }) => y - 0.5,
          y2: ({ y }) => y + 0.5,
          insetBottom: 1,
          fill: ({ error }) => (error > 0 ? INK.series[0] : INK.below),
          fillOpacity: { value: ({ error }) => Math.abs(error), scale: true },
          shapeRendering: "crispEdges",
        }),
        dot(out, { x: "x", y: "y", r: 3, symbol: "times", stroke: INK.market }),
      ],
    },
    targets: tiles,
    legend: [
      { symbol: "■", color: INK.series[0], text: `Model vol ${percent(fullColour)} too high` },
      { symbol: "■", color: INK.below, text: "Too low" },
    ],
  };
}
