import { dot, line, ruleX, ruleY } from "@observablehq/plot";
import type { ExpiryForward, ParityPair } from "../../../engine/services/chains";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { plain, rounded } from "../../format";

/** Call less put against strike, with the fitted line. The line is so straight that only residuals show stale pairs. */
export function drawParity({ pairs, discount, forward }: ExpiryForward, view: "prices" | "residuals"): Drawing<null> {
  const fitted = (pair: ParityPair): number => discount * (forward - pair.strike);
  const base = (pair: ParityPair): number => (view === "residuals" ? fitted(pair) : 0);
  const y = (pair: ParityPair): number => pair.synthetic - base(pair);
  const [used, ignored] = [pairs.filter(({ weight }) => weight > 0), pairs.filter(({ weight }) => weight === 0)];
  return {
    options: {
      height: 180,
      x: { label: "Strike", ticks: 4, tickFormat: plain, inset: 4 },
      y: { label: view === "residuals" ? "Call − put − line" : "Call − put", ticks: 5, grid: true, inset: 4 },
      marks: [
        ruleX([forward], { stroke: INK.faint, strokeDasharray: "3 3" }),
        view === "prices" ? ruleY([0], { stroke: INK.faint }) : null,
        dot(used, { x: "strike", y, r: 2, fill: INK.market }),
        dot(ignored, { x: "strike", y, r: 2.5, stroke: INK.leftOut, strokeWidth: 1 }),
        line(pairs, { x: "strike", y: (pair) => fitted(pair) - base(pair), stroke: INK.series[0] }),
      ],
    },
    targets: pairs.map((pair) => ({
      x: pair.strike,
      y: y(pair),
      item: null,
      text: `Strike ${plain(pair.strike)}: call − put is ${rounded(pair.synthetic)}, ${rounded(pair.synthetic - fitted(pair))} from the line. Weight ${rounded(pair.weight)}.`,
    })),
    legend: [
      { symbol: "●", color: INK.market, text: "Pairs" },
      ...(ignored.length > 0 ? [{ symbol: "○", color: INK.leftOut, text: "Ignored" }] : []),
      { symbol: "━", color: INK.series[0], text: "Regression" },
      { symbol: "┆", color: INK.market, text: "Forward" },
    ],
  };
}
