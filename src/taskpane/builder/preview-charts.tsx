import { line, ruleY } from "@observablehq/plot";
import { type ReactElement, useMemo, useState } from "react";
import { ViewTabs } from "../comparison/view-tabs";
import { Chart, type Drawing } from "../components/chart";
import { INK } from "../components/legend";
import { percent, plain, rounded, tickPercent } from "../format";
import type { Preview, PreviewPoint } from "./preview";

interface Axis {
  readonly label: string;
  readonly ticks?: readonly number[];
  readonly tickFormat: (value: number) => string;
}

function draw(points: readonly PreviewPoint[], x: Axis, y: Axis, tell: (point: PreviewPoint) => string): Drawing<null> {
  return {
    options: {
      height: 150,
      marginLeft: 40,
      marginRight: 12,
      x: { ticks: 5, ...x, labelArrow: false },
      y: { ...y, ticks: 4, labelArrow: false, grid: true, nice: true },
      marks: [
        ruleY([0], { stroke: INK.faint }),
        line(points, { x: "x", y: "example", stroke: INK.market, strokeWidth: 1, strokeDasharray: "3 3" }),
        line(points, { x: "x", y: "y", stroke: INK.series[0], strokeWidth: 2 }),
      ],
    },
    targets: points
      .filter((point) => Number.isFinite(point.y))
      .map((point) => ({ ...point, item: null, text: tell(point) })),
  };
}

/** Plot's own choice can be the one tick at 0. */
function aroundZero([first]: readonly PreviewPoint[]): number[] {
  const tick = Number((0.6 * first.x).toPrecision(1));
  return [tick, 0, -tick];
}

const VIEWS = ["Smile", "Density"] as const;

/** One at a time, so that it is as wide as the pane and stays in view above the sliders. */
export function PreviewCharts({ preview }: { readonly preview: Preview }): ReactElement {
  const [view, setView] = useState<(typeof VIEWS)[number]>("Smile");
  const [smile, density] = useMemo(
    () => [
      draw(
        preview.smile,
        { label: "Strike", tickFormat: plain },
        { label: "Implied volatility", tickFormat: tickPercent },
        ({ x, y }) => `Strike ${rounded(x)}: volatility ${percent(y)}`,
      ),
      draw(
        preview.density,
        { label: "Log return", tickFormat: tickPercent, ticks: aroundZero(preview.density) },
        { label: "Density", tickFormat: plain },
        ({ x, y }) => `Log return ${percent(x)}: density ${rounded(y)}`,
      ),
    ],
    [preview],
  );
  const hasGaps = (points: readonly PreviewPoint[]): boolean => points.some(({ y }) => !Number.isFinite(y));
  const gaps = "A gap has no value that can be trusted.";
  return (
    <div>
      <ViewTabs label="Plots" views={VIEWS} view={view} onView={setView} />
      {view === "Smile" ? (
        <Chart
          label="Smile"
          drawing={smile}
          hint={hasGaps(preview.smile) ? gaps : "The forward is 100. Dashed: starting values."}
        />
      ) : (
        <Chart label="Density" drawing={density} hint={hasGaps(preview.density) ? gaps : "Dashed: starting values."} />
      )}
    </div>
  );
}
