import { rectY, ruleY } from "@observablehq/plot";
import type { Hedge, Risk } from "../../engine/services/books";
import type { Drawing } from "../components/chart";
import { INK } from "../components/legend";
import { compact } from "../format";
import { amount } from "./amount";

/** The axis has room for about this many characters. */
const AXIS_LENGTH = 40;
/** Of the room that each pair of bars has. */
const BAR_WIDTH = 0.38;

const SIDES = [
  { text: "Before", color: INK.series[0], offset: -BAR_WIDTH / 2 },
  { text: "After", color: INK.series[1], offset: BAR_WIDTH / 2 },
];

const shortName = ({ name }: Risk): string => name.replace("near ", "");

function spell({ value, standardError }: Risk): string {
  return standardError > 0 ? `${amount(value)} ± ${amount(standardError)}` : amount(value);
}

/** The vega of each bucket or expiry, as a pair of bars. The pairs are evenly spaced. */
export function drawLadder({ risks }: Hedge, kind: "bucket" | "expiry"): Drawing<null> {
  const before = risks.filter((risk) => risk.kind === kind);
  const after = before.map((risk) => risk.after);
  const bars = before.flatMap((_, place) =>
    [before, after].map((side, i) => ({
      x: place + SIDES[i].offset,
      y: side[place].value,
      color: SIDES[i].color,
      place,
    })),
  );
  const sides = { x1: bars.map(({ x }) => x - BAR_WIDTH / 2), x2: bars.map(({ x }) => x + BAR_WIDTH / 2) };
  const stride = Math.ceil(before.map(shortName).join("  ").length / AXIS_LENGTH);
  return {
    options: {
      x: {
        label: kind === "bucket" ? "Bucket" : "Expiry",
        labelArrow: false,
        domain: [-0.5, before.length - 0.5],
        ticks: [...before.keys()].filter((place) => place % stride === stride >> 1),
        tickFormat: (place: number) => shortName(before[place]),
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
    targets: bars.map(({ x, y, place }) => ({
      x,
      y,
      item: null,
      text: `${before[place].name}: ${spell(before[place])} before, ${spell(after[place])} after.`,
    })),
    legend: SIDES.map(({ text, color }) => ({ symbol: "■", color, text })),
  };
}
