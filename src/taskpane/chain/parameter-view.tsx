import type { ReactElement } from "react";
import type { Calibration } from "../../engine/services/calibrations";
import { type Column, DataTable } from "../components/data-table";
import { level, rounded } from "../format";
import { parameterLists } from "./parameter-lists";

const SINGLE: readonly Column<Calibration["parameters"][number]>[] = [
  { title: "Parameter", isText: true, cell: ([name]) => name },
  { title: "Value", cell: ([, value]) => level(Number(value)) },
];

export function ParameterView({ calibration }: { readonly calibration: Calibration }): ReactElement {
  const single = calibration.parameters.filter(([, value]) => typeof value === "number");
  const { times, lists } = parameterLists(calibration);
  const columns = [{ name: "years", values: times }, ...lists].map(({ name, values }) => ({
    title: name,
    cell: (index: number) => rounded(values[index]),
  }));
  return (
    <>
      <DataTable label="Parameters" columns={SINGLE} items={single} />
      {times.length > 0 && <DataTable label="Parameters per expiry" columns={columns} items={[...times.keys()]} />}
    </>
  );
}
