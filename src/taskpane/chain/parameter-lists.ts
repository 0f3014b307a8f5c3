import type { Calibration } from "../../engine/services/calibrations";
import { parseModel } from "../../engine/services/models";

export interface ParameterList {
  readonly name: string;
  readonly values: readonly number[];
}

/** The parameters that have a value at each of the model's times, as those of ATS do. */
export function parameterLists({ model }: Calibration): { times: readonly number[]; lists: ParameterList[] } {
  const { t, ...others } = parseModel(model).values;
  const lists = Object.entries(others).flatMap(([name, values]) =>
    typeof values === "number" ? [] : [{ name, values }],
  );
  return typeof t === "object" ? { times: t, lists } : { times: [], lists: [] };
}
