import { dot, line } from "@observablehq/plot";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { percent, plain, tickPercent } from "../../format";
import type { NamedFit } from "../compare-fits";

/** The QQ plot: each return against the model's quantile for its rank among `count`. */
export function drawQuantiles({ name, quantiles }: NamedFit, count: number): Drawing<undefined> {
  const points = quantiles.map(({ rank, observed, model }) => ({
    x: model,
    y: observed,
    item: undefined,
    text: `Rank ${plain(rank)} of ${plain(count)}: ${percent(observed)}. ${name}: ${percent(model)}.`,
  }));
  const axis = { ticks: 5, tickFormat: tickPercent, grid: true, inset: 6 };
  return {
    options: {
      height: 240,
      x: { ...axis, label: "The model's quantile" },
      y: { ...axis, label: "Log return" },
      marks: [
        line(points, { x: "x", y: "x", stroke: INK.market, strokeWidth: 1 }),
        dot(points, { x: "x", y: "y", r: 2, fill: INK.series[0] }),
      ],
    },
    targets: points,
  };
}
