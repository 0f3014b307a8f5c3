import { type ReactElement, useMemo, useState } from "react";
import type { Calibration, FittedSlice } from "../../engine/services/calibrations";
import { Chart } from "../components/chart";
import { type Column, DataTable } from "../components/data-table";
import { TextLink } from "../components/text";
import { ViewSwitch } from "../components/view-switch";
import { day, plain } from "../format";
import { errorColumns } from "./error-columns";
import type { LeftOutProps } from "./left-out";
import { drawResidualMap } from "./plots/residual-map";

interface Props extends LeftOutProps {
  readonly calibration: Calibration;
  readonly onShowSmile: (expiry: number) => void;
}

export function ResidualView({ calibration, leftOut, onToggle, onShowSmile }: Props): ReactElement {
  const [isStandardised, setIsStandardised] = useState(false);
  const drawing = useMemo(
    () => drawResidualMap(calibration, leftOut, isStandardised),
    [calibration, leftOut, isStandardised],
  );
  const columns: Column<FittedSlice>[] = [
    {
      title: "Expiry",
      isText: true,
      cell: ({ market: { expiry } }) => (
        <TextLink style={{ whiteSpace: "nowrap" }} onClick={() => onShowSmile(expiry)}>
          {day(expiry)}
        </TextLink>
      ),
    },
    { title: "Quotes", cell: ({ market }) => plain(market.quotes.length) },
    ...errorColumns((slice: FittedSlice) => slice.errors),
  ];
  return (
    <>
      <Chart
        label="Residual map"
        drawing={drawing}
        hint="Point at a quote to read its error. Click it to leave it out."
        onPick={onToggle}
      />
      <ViewSwitch label="Widen the short expiries" isOn={isStandardised} onChange={setIsStandardised} />
      <DataTable label="Fit per expiry" columns={columns} items={calibration.slices} />
    </>
  );
}
