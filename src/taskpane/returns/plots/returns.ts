import { ruleX, ruleY } from "@observablehq/plot";
import { spellDate, toSerial } from "../../../engine/services/dates";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { percent, plain, tickPercent } from "../../format";

/** About one to a pixel. */
const MOST_STRETCHES = 300;
const UNIX_EPOCH = toSerial(1970, 1, 1)!;
const MILLISECONDS_A_DAY = 86_400_000;

/** The returns in order. A long history shows the lowest and the highest of each stretch. */
export function drawReturns(returns: readonly number[], days: readonly number[] | undefined): Drawing<number> {
  const length = Math.ceil(returns.length / MOST_STRETCHES);
  const shown = new Set<number>();
  for (let start = 0; start < returns.length; start += length) {
    const stretch = returns.slice(start, start + length);
    for (const extreme of [Math.min, Math.max]) shown.add(start + stretch.indexOf(extreme(...stretch)));
  }
  const points = [...shown]
    .sort((first, second) => first - second)
    .map((i) => ({
      x: days ? (days[i] - UNIX_EPOCH) * MILLISECONDS_A_DAY : i + 1,
      y: returns[i],
      item: i,
      text: `${days ? spellDate(days[i]) : `Return ${plain(i + 1)}`}: ${percent(returns[i])}.`,
    }));
  return {
    options: {
      x: {
        ticks: 4,
        inset: 4,
        ...(days ? { type: "utc", label: null } : { label: "Oldest first", tickFormat: plain }),
      },
      y: { label: "Log return", ticks: 5, tickFormat: tickPercent, grid: true, inset: 6 },
      marks: [ruleY([0], { stroke: INK.faint }), ruleX(points, { x: "x", y1: 0, y2: "y", stroke: INK.series[0] })],
    },
    targets: points,
  };
}
