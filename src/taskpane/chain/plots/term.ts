import { axisX, axisY, dot, gridY, line } from "@observablehq/plot";
import { fitPowerLaw, powerLawAt } from "../../../engine/services/calibrations";
import type { Exclusion } from "../../../engine/services/chains";
import { modelStrokes } from "../../comparison/model-strokes";
import type { Drawing } from "../../components/chart";
import { INK } from "../../components/legend";
import { day, rounded } from "../../format";
import { isLeftOut } from "../left-out";

export interface TermPoint {
  readonly expiry: number;
  readonly years: number;
  readonly value: number;
  readonly modelValue?: number;
}

/** A quantity that has one value for each expiry. */
export interface Term {
  readonly title: string;
  readonly points: readonly TermPoint[];
  readonly format: (value: number | undefined) => string;
  /** What the dots are. */
  readonly name: string;
  readonly modelName?: string;
  readonly hasPowerLaw?: boolean;
}

const TENORS = new Map([
  [1 / 365, "1d"],
  [7 / 365, "1w"],
  [1 / 12, "1m"],
  [1 / 4, "3m"],
  [1 / 2, "6m"],
  [1, "1y"],
  [2, "2y"],
  [5, "5y"],
  [10, "10y"],
  [30, "30y"],
]);

/** Round values within a range of one sign, or none where it is too narrow to need a log scale. */
function logTicks(values: readonly number[]): number[] {
  const sign = Math.sign(values[0]);
  const [low, high] = [Math.min, Math.max].map((extreme) => extreme(...values.map((value) => sign * value)));
  if (!(low > 0 && high > 5 * low)) return [];
  const decades = Array.from(
    { length: Math.ceil(Math.log10(high / low)) + 1 },
    (_, step) => 10 ** (Math.floor(Math.log10(low)) + step),
  );
  const ticks = decades.flatMap((decade) => (high > 100 * low ? [1] : [1, 2, 5]).map((digit) => digit * decade));
  return ticks.filter((tick) => tick >= low && tick <= high).map((tick) => sign * tick);
}

/** Time runs on a log scale, as do values that range widely under a power law, which is then a straight line. */
export function drawTerm(term: Term, leftOut: readonly Exclusion[]): Drawing<Exclusion> {
  const { title, points, format, name, modelName, hasPowerLaw } = term;
  const times = points.map(({ years }) => years);
  const law = hasPowerLaw
    ? fitPowerLaw(
        times,
        points.map(({ value }) => value),
      )
    : undefined;
  const [model] = modelStrokes(modelName ? [modelName] : []);
  const isOut = ({ expiry }: TermPoint): boolean => isLeftOut(leftOut, { expiry });
  const domain = [times[0] / 1.5, times[times.length - 1] * 1.5];
  const ticks = law ? logTicks(points.flatMap(({ value, modelValue }) => [value, modelValue ?? value])) : [];
  const yTicks = { ticks: ticks.length > 0 ? ticks : 4 };

  return {
    options: {
      height: 150,
      marginBottom: 22,
      marginLeft: 48,
      x: { label: null, type: "log", domain },
      y: { label: title, type: ticks.length > 0 ? "log" : "linear", inset: 6 },
      marks: [
        gridY(yTicks),
        axisY({ ...yTicks, text: format }),
        axisX(
          [...TENORS.keys()].filter((years) => years >= domain[0] && years <= domain[1]),
          { text: (years: number) => TENORS.get(years) },
        ),
        law &&
          line(points, {
            x: "years",
            y: ({ years }) => powerLawAt(law, years),
            stroke: INK.market,
            strokeDasharray: "4 3",
          }),
        model && line(points, { x: "years", y: "modelValue", ...model.line }),
        dot(
          points.filter((point) => !isOut(point)),
          { x: "years", y: "value", r: 2.25, fill: INK.market },
        ),
        dot(points.filter(isOut), { x: "years", y: "value", r: 4, symbol: "times", stroke: INK.leftOut }),
      ],
    },
    targets: points.map(({ expiry, years, value, modelValue }) => ({
      x: years,
      y: value,
      item: { expiry },
      text: `${day(expiry)}: ${format(value)}${modelName ? `. ${modelName}: ${format(modelValue)}` : ""}.`,
    })),
    legend: [
      { symbol: "●", color: INK.market, text: name },
      ...(model ? [model.key] : []),
      ...(law ? [{ symbol: "╍", color: INK.market, text: `${rounded(law.scale)} · t^${rounded(law.exponent)}` }] : []),
    ],
  };
}
