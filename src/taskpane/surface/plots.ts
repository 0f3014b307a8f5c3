import { areaY, dot, line, ruleY } from "@observablehq/plot";
import type { SmilePoint } from "../../engine/services/surface-views";
import type { Drawing } from "../components/chart";
import { INK } from "../components/legend";
import { percent, rounded, tickPercent, wholePercent } from "../format";
import { spellStrike } from "../price/leg-text";
import { AT_THE_MONEY, butterfly, riskReversal, yearsOf } from "./axes";

type Series = readonly [name: string, of: (vols: readonly number[]) => number];

export const LEVEL: readonly Series[] = [["At the money", (vols) => vols[AT_THE_MONEY]]];
export const SHAPE: readonly Series[] = [
  ["Risk reversal", riskReversal],
  ["Butterfly", butterfly],
];

const placeOf = (tenor: string): number => Math.log(yearsOf(tenor));

export function drawTerm(
  tenors: readonly string[],
  vols: readonly number[][],
  series: readonly Series[],
): Drawing<undefined> {
  const lines = series.map(([name, of]) =>
    tenors.map((tenor, i) => ({
      x: placeOf(tenor),
      y: of(vols[i]),
      item: undefined,
      text: `${name} at ${tenor}: ${percent(of(vols[i]))}.`,
    })),
  );
  const ticks = tenors.filter((_, i) => tenors.length < 7 || (tenors.length - i) % 2 === 1);
  return {
    options: {
      height: 130,
      marginBottom: 22,
      marginTop: 10,
      x: {
        label: null,
        ticks: ticks.map(placeOf),
        tickFormat: (_: number, i: number) => ticks[i],
        inset: 6,
      },
      y: { label: null, tickFormat: tickPercent, grid: true, nice: true, ticks: 4 },
      marks: lines.flatMap((points, i) => [
        line(points, { x: "x", y: "y", stroke: INK.series[i] }),
        dot(points, { x: "x", y: "y", fill: INK.series[i], r: 2.5 }),
      ]),
    },
    targets: lines.flat().filter(({ y }) => Number.isFinite(y)),
    legend: series.map(([text], i) => ({ symbol: "●", color: INK.series[i], text })),
  };
}

export const SMILE_AXES = { strike: "Strike", moneyness: "Share of the forward", delta: "Put delta" } as const;
export type SmileAxis = keyof typeof SMILE_AXES;

export function drawSmile(all: readonly SmilePoint[], axis: SmileAxis): Drawing<undefined> {
  const points = all.filter(({ vol }) => Number.isFinite(vol));
  return {
    options: {
      height: 170,
      x: {
        label: SMILE_AXES[axis],
        labelArrow: false,
        ticks: 5,
        tickFormat: axis === "strike" ? undefined : wholePercent,
      },
      y: { label: "Volatility", labelArrow: false, tickFormat: tickPercent, grid: true, nice: true, ticks: 5 },
      marks: [line(points, { x: axis, y: "vol", stroke: INK.series[0], strokeWidth: 2 })],
    },
    targets: points.map((point) => ({
      x: point[axis],
      y: point.vol,
      item: undefined,
      text: `Strike ${spellStrike(point.strike)}, put delta ${percent(point.delta)}: volatility ${percent(point.vol)}.`,
    })),
    isPickedByColumn: true,
  };
}

export function drawDensity(all: readonly SmilePoint[]): Drawing<undefined> {
  const points = all.filter(({ density }) => Number.isFinite(density));
  return {
    options: {
      height: 130,
      marginTop: 6,
      x: { label: "Price at expiry", labelArrow: false, ticks: 5 },
      y: { axis: null },
      marks: [
        areaY(points, { x: "strike", y: "density", fill: INK.series[0], fillOpacity: 0.2 }),
        line(points, { x: "strike", y: "density", stroke: INK.series[0] }),
        ruleY([0], { stroke: INK.faint }),
      ],
    },
    targets: points.map(({ strike, density }) => ({
      x: strike,
      y: density,
      item: undefined,
      text: `Density at ${spellStrike(strike)}: ${rounded(density)}.`,
    })),
    isPickedByColumn: true,
  };
}
