import { line, ruleX, ruleY } from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import type { ProfitCurve } from "../../engine/services/trades";
import { Chart, type Drawing } from "../components/chart";
import { INK } from "../components/legend";
import { compact } from "../format";
import { money, numberOf } from "../market/figures";
import { spellStrike } from "./leg-text";

function drawProfit({ spot, points }: ProfitCurve): Drawing<undefined> {
  const rows = points.map(({ spot, today, atExpiry }) => ({
    spot,
    today: numberOf(today),
    atExpiry: numberOf(atExpiry),
  }));
  return {
    options: {
      height: 180,
      x: { label: "Spot", labelArrow: false, ticks: 5 },
      y: { label: "Profit", labelArrow: false, tickFormat: compact, grid: true, nice: true },
      marks: [
        ruleY([0], { stroke: INK.market }),
        ruleX([spot], { stroke: INK.faint, strokeDasharray: "3 3" }),
        line(rows, { x: "spot", y: "atExpiry", stroke: INK.series[1] }),
        line(rows, { x: "spot", y: "today", stroke: INK.series[0], strokeWidth: 2 }),
      ],
    },
    targets: rows.map(({ spot, today, atExpiry }) => ({
      x: spot,
      y: today ?? 0,
      item: undefined,
      text: `At ${spellStrike(spot)}: ${money(today)} today, and ${money(atExpiry)} at expiry.`,
    })),
    legend: [
      { symbol: "━", color: INK.series[0], text: "Today" },
      { symbol: "─", color: INK.series[1], text: "At the first expiry" },
    ],
    isPickedByColumn: true,
  };
}

export function ProfitChart({ curve }: { readonly curve: ProfitCurve }): ReactElement {
  const drawing = useMemo(() => drawProfit(curve), [curve]);
  return (
    <Chart
      label="Profit by spot"
      drawing={drawing}
      hint="After the premium. The spot jumps at once, and stays there."
    />
  );
}
