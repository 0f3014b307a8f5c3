import { type Model, parameterRows } from "../services/models";
import type { ModelParameters } from "./plain-data";

/** The rows of PARAMS, with each list as an array. */
export function parametersOf(model: Model): ModelParameters {
  return Object.fromEntries(
    parameterRows(model).map(([name, value]) => [
      name,
      typeof value === "number" ? value : [...(model.values[name] as readonly number[])],
    ]),
  );
}
