import type { Calibration } from "../../engine/services/calibrations";
import { ADDITIVE, parseModel } from "../../engine/services/models";
import { familyName } from "../format";

export interface ParameterList {
  readonly name: string;
  readonly values: readonly number[];
}

/** ADDITIVE has thousands of parameters, none of which means much alone. They are drawn, and never listed. */
export const isFreeForm = (model: string): boolean => familyName(model) === ADDITIVE.name;

/** The parameters that have a value at each of the model's times, as those of ATS do. */
export function parameterLists({ model }: Calibration): { times: readonly number[]; lists: ParameterList[] } {
  if (isFreeForm(model)) return { times: [], lists: [] };
  const { t, ...others } = parseModel(model).values;
  const lists = Object.entries(others).flatMap(([name, values]) =>
    typeof values === "number" ? [] : [{ name, values }],
  );
  return typeof t === "object" ? { times: t, lists } : { times: [], lists: [] };
}
