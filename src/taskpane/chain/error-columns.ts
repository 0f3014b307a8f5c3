import type { FitErrors } from "../../engine/services/calibrations";
import type { Column } from "../components/data-table";
import { percent, rounded, wholePercent } from "../format";

export function errorColumns<Item>(errorsOf: (item: Item) => FitErrors): Column<Item>[] {
  return [
    { title: "Price RMSE", cell: (item) => rounded(errorsOf(item).rmse) },
    { title: "Vol RMSE", cell: (item) => percent(errorsOf(item).volRmse) },
    { title: "Inside spread", cell: (item) => wholePercent(errorsOf(item).insideSpread) },
  ];
}
