import { rectY, ruleY } from "@observablehq/plot";
import type { FittedSlice } from "../../../engine/services/calibrations";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { counted, day, percent, plain, wholePercent } from "../../format";

/** A bar for each expiry, as high as its share of model prices between bid and ask. Its item is the expiry. */
export function drawInsideSpread(slices: readonly FittedSlice[], inView: number): Drawing<number> {
  const bars = slices.map(({ market: { expiry, quotes }, errors: { insideSpread, volRmse } }, x) => {
    const inside = `${plain(Math.round(insideSpread * quotes.length))} of ${counted(quotes.length, "quote")}`;
    const text = `${day(expiry)}: ${inside} inside the spread. Vol error ${percent(volRmse)}.`;
    return { x, y: insideSpread, item: expiry, text };
  });
  const last = bars.length - 1;
  const across = { x1: ({ x }: { x: number }) => x - 0.4, x2: ({ x }: { x: number }) => x + 0.4 };
  return {
    options: {
      height: 96,
      marginBottom: 20,
      marginLeft: 48,
      marginRight: 26,
      x: {
        label: null,
        domain: [-0.5, last + 0.5],
        ticks: [...new Set([0, Math.round(last / 2), last])],
        tickFormat: (index: number) => day(bars[index].item),
      },
      y: {
        label: "Inside the spread",
        labelArrow: false,
        domain: [0, 1],
        ticks: [0, 0.5, 1],
        tickFormat: wholePercent,
      },
      color: { type: "identity" },
      marks: [
        rectY(bars, { ...across, y1: "y", y2: 1, fill: INK.below, fillOpacity: 0.3 }),
        rectY(bars, { ...across, y1: 0, y2: "y", fill: ({ item }) => (item === inView ? INK.market : INK.series[0]) }),
        ruleY([0], { stroke: INK.faint }),
      ],
    },
    targets: bars,
    isPickedByColumn: true,
  };
}
