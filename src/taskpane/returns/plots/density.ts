import { line, rect } from "@observablehq/plot";
import { modelStrokes } from "../../comparison/model-strokes";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { counted, percent, plain, rounded, tickPercent } from "../../format";
import type { NamedFit } from "../compare-fits";

/** The axis reaches this far below a bin with one return, and above the tallest. */
const [ROOM_BELOW, ROOM_ABOVE] = [10, 2];

/** The histogram under the models' densities, on a log scale. The first model stands out. */
export function drawDensity(fits: readonly NamedFit[]): Drawing<undefined> {
  const [{ name, bins }] = fits;
  const floor = bins[0].density / bins[0].count / ROOM_BELOW;
  const ceiling = ROOM_ABOVE * Math.max(...bins.map(({ density }) => density));
  const decades = Array.from({ length: 20 }, (_, i) => 10 ** (Math.ceil(Math.log10(floor)) + i));
  const strokes = modelStrokes(fits.map((fit) => fit.name));
  const curves = fits.map(({ densities }, rank) =>
    line(densities, {
      x: "x",
      // Off the scale the line is cut, but it must leave by the right slope.
      y: ({ density }) => density && Math.max(density, floor / 1000),
      ...strokes[rank].line,
      clip: true,
    }),
  );
  return {
    options: {
      height: 220,
      x: { label: "Log return", ticks: 5, tickFormat: tickPercent, inset: 4 },
      y: {
        type: "log",
        label: "Density",
        domain: [floor, ceiling],
        ticks: decades.filter((decade) => decade < ceiling),
        tickFormat: plain,
        grid: true,
      },
      marks: [rect(bins, { x1: "from", x2: "to", y1: floor, y2: "density", fill: INK.faint }), ...curves.reverse()],
    },
    targets: bins.map(({ from, to, count, density, modelDensity }) => ({
      x: (from + to) / 2,
      y: density,
      item: undefined,
      text: `${counted(count, "return")} from ${percent(from)} to ${percent(to)}: density ${rounded(density)}. ${name}: ${rounded(modelDensity)}.`,
    })),
    legend: [{ symbol: "■", color: INK.faint, text: "Returns" }, ...strokes.map(({ key }) => key)],
  };
}
