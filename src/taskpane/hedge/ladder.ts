import { rectY, ruleY } from "@observablehq/plot";
import type { Hedge, Risk } from "../../engine/services/books";
import type { Drawing } from "../components/chart";
import { INK } from "../components/legend";
import { compact } from "../format";
import { amount } from "./amount";

const MOST_TICKS = { bucket: 8, expiry: 3 };
/** Of the room that each rung has. */
const BAR_WIDTH = 0.38;

const SIDES = [
  { text: "Before", color: INK.series[0], offset: -BAR_WIDTH / 2 },
  { text: "After", color: INK.series[1], offset: BAR_WIDTH / 2 },
];

function spell({ value, standardError }: Risk): string {
  return standardError > 0 ? `${amount(value)} ± ${amount(standardError)}` : amount(value);
}

/** The vega of each bucket or expiry, as a pair of bars. The rungs are evenly spaced, as on a desk's ladder. */
export function drawLadder({ risks, left }: Hedge, kind: "bucket" | "expiry"): Drawing<null> {
  const [before, after] = [risks, left].map((all) => all.filter((risk) => risk.kind === kind));
  const bars = before.flatMap((_, rung) =>
    [before, after].map((side, i) => ({ x: rung + SIDES[i].offset, y: side[rung].value, color: SIDES[i].color, rung })),
  );
  const sides = { x1: bars.map(({ x }) => x - BAR_WIDTH / 2), x2: bars.map(({ x }) => x + BAR_WIDTH / 2) };
  const stride = Math.ceil(before.length / MOST_TICKS[kind]);
  return {
    options: {
      x: {
        label: kind === "bucket" ? "Bucket" : "Expiry",
        labelArrow: false,
        domain: [-0.5, before.length - 0.5],
        ticks: [...before.keys()].filter((rung) => rung % stride === stride >> 1),
        tickFormat: (rung: number) => before[rung].name,
      },
      y: { label: "Vega", ticks: 5, grid: true, nice: true, tickFormat: compact },
      color: { type: "identity" },
      marks: [
        rectY(bars, { ...sides, y1: 0, y2: "y", fill: "color" }),
        ruleY([0], { stroke: INK.market }),
        // A vega of 0 has no bar, so each bar also gets a cap.
        ruleY(bars, { ...sides, y: "y", stroke: "color", strokeWidth: 3 }),
      ],
    },
    targets: bars.map(({ x, y, rung }) => ({
      x,
      y,
      item: null,
      text: `${before[rung].name}: ${spell(before[rung])} before, ${spell(after[rung])} after.`,
    })),
    legend: SIDES.map(({ text, color }) => ({ symbol: "■", color, text })),
  };
}
