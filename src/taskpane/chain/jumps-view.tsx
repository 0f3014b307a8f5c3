import { type ReactElement, useMemo } from "react";
import type { Calibration } from "../../engine/services/calibrations";
import { type JumpPeriod, jumpPeriods } from "../../engine/services/distributions";
import { parseModel } from "../../engine/services/models";
import { Chart } from "../components/chart";
import { type Column, DataTable } from "../components/data-table";
import { Hint } from "../components/text";
import { percent, wholePercent } from "../format";
import { drawJumps, endOf } from "./plots/jumps";

const volatilityOf = ({ diffusionVol, downVol, upVol }: JumpPeriod): number => Math.hypot(diffusionVol, downVol, upVol);

const share = (title: string, source: "diffusionVol" | "downVol" | "upVol"): Column<JumpPeriod> => ({
  title,
  cell: (period) => wholePercent((period[source] / volatilityOf(period)) ** 2),
});

/** An ADDITIVE model, as the jumps that the quotes imply. */
export function JumpsView({ calibration }: { readonly calibration: Calibration }): ReactElement {
  const { model, valuationDate } = calibration;
  const jumps = useMemo(() => jumpPeriods(parseModel(model))!, [model]);
  const drawing = useMemo(() => drawJumps(jumps, valuationDate), [jumps, valuationDate]);
  const columns: Column<JumpPeriod>[] = [
    { title: "Period to", cell: (period) => endOf(period, valuationDate) },
    { title: "Volatility", cell: (period) => percent(volatilityOf(period)) },
    share("Down jumps", "downVol"),
    share("Up jumps", "upVol"),
    share("Diffusion", "diffusionVol"),
  ];
  return (
    <>
      <Chart
        label="Jump density"
        drawing={drawing}
        hint="The jumps that the quotes price in. The strongest colour in a row adds most to that period’s variance."
      />
      <Hint>Each period’s own volatility, and the share of its variance from each source:</Hint>
      <DataTable label="Sources of variance" columns={columns} items={jumps.periods} />
    </>
  );
}
