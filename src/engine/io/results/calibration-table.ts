import type { Calibration } from "../../calibration/calibration";
import type { Table } from "../cells/cells";

/** The result of CALIBRATE. */
export function calibrationTable({ model, parameters, errors, slices, valuationDate, warnings }: Calibration): Table {
  return [
    ["model", model],
    ...parameters.map((row) => [...row]),
    ["RMSE", errors.rmse],
    ["MAPE", errors.mape],
    ["volRMSE", errors.volRmse],
    ["insideSpread", errors.insideSpread],
    ["quotes", slices.reduce((sum, { prices }) => sum + prices.length, 0)],
    ["expiries", slices.length],
    ["valuationDate", valuationDate],
    ["warning", warnings.join(" ")],
  ];
}
