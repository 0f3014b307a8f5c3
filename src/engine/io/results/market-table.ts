import type { DatedMarket } from "../../risk/markets/dated-market";
import type { Table } from "../cells/cells";
import { parameterTable } from "./parameter-table";

/** The result of PARAMS for a market. One made by hand has the same rows, with blanks for the fit. */
export function marketTable({ model, date, curves, isAmerican, errors, warning }: DatedMarket): Table {
  return [
    ...parameterTable(model),
    ["valuationDate", date],
    ["spot", curves.spot],
    ["exercise", isAmerican ? "american" : "european"],
    ["RMSE", errors?.rmse ?? ""],
    ["MAPE", errors?.mape ?? ""],
    ["volRMSE", errors?.volRmse ?? ""],
    ["insideSpread", errors?.insideSpread ?? ""],
    ["warning", warning ?? ""],
  ];
}
