import { rect, ruleX } from "@observablehq/plot";
import type { JumpPeriod, JumpPeriods } from "../../../engine/services/distributions";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { day, percent, rounded, tickPercent } from "../../format";

const MOST_LABELS = 10;
const LABELLED_SIZES = [-1, -0.1, -0.01, 0.01, 0.1, 1];
/** The density is read out for a band of sizes this wide. */
const BAND = 0.01;
/** Tiles fainter than this are passed over by the pointer and the keys. */
const FAINT = 0.01;

export const endOf = ({ to }: JumpPeriod, valuationDate: number): string => day(valuationDate + Math.round(365 * to));

/**
 * A row for each period and a column for each size of jump. The density spans ten decades, so a tile is as dark as
 * the variance that its jumps add, beside the darkest of its row.
 */
export function drawJumps({ sizes, periods }: JumpPeriods, valuationDate: number): Drawing<null> {
  const tiles = periods.flatMap((period, y) => {
    // The sizes are even in their logarithm, so a tile's width is in proportion to its size.
    const variances = period.densities.map((density, x) => density * Math.abs(sizes[x]) ** 3);
    const most = Math.max(...variances) || 1;
    return sizes.map((size, x) => {
      const rate = `${rounded(BAND * period.densities[x])} jumps a year, for each 1% of size`;
      const text = `Period to ${endOf(period, valuationDate)}, jumps of ${percent(size)}: ${rate}.`;
      return { x, y, size, strength: variances[x] / most, item: null, text };
    });
  });
  const ticks = new Map(
    LABELLED_SIZES.flatMap((size): [number, number][] => {
      const index = sizes.findIndex((other) => other >= size);
      return index > 0 && sizes[index - 1] * sizes[index] > 0 ? [[index - 0.5, size]] : [];
    }),
  );
  const labelEvery = Math.ceil(periods.length / MOST_LABELS);
  return {
    options: {
      height: 42 + Math.min(220, 24 * periods.length),
      marginTop: 8,
      marginLeft: 64,
      x: {
        label: "Jump in the log price",
        ticks: [...ticks.keys()],
        tickFormat: (x: number) => tickPercent(ticks.get(x)),
      },
      y: {
        label: null,
        domain: [periods.length - 0.5, -0.5],
        ticks: [...periods.keys()].filter((row) => row % labelEvery === 0),
        tickFormat: (row: number) => endOf(periods[row], valuationDate),
      },
      color: { type: "identity" },
      marks: [
        rect(tiles, {
          x1: ({ x }) => x - 0.5,
          x2: ({ x }) => x + 0.5,
          y1: ({ y }) => y - 0.5,
          y2: ({ y }) => y + 0.5,
          fill: ({ size }) => (size < 0 ? INK.below : INK.series[0]),
          fillOpacity: "strength",
          shapeRendering: "crispEdges",
        }),
        ruleX([(sizes.length - 1) / 2], { stroke: INK.faint }),
      ],
    },
    targets: tiles.filter(({ strength }) => strength > FAINT),
    legend: [
      { symbol: "■", color: INK.below, text: "Down" },
      { symbol: "■", color: INK.series[0], text: "Up" },
    ],
  };
}
