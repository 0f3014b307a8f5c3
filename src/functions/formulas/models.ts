import { isMarketText, marketTable, parseMarket } from "../../engine/services/markets";
import { catalogueTable, formatModel, modelFromValues, parameterTable } from "../../engine/services/models";
import { toGrid, toSingleCell } from "../cells-in";
import { tableResult } from "../cells-out";
import { modelIn } from "../single-values";

/**
 * Writes a model as text, which every other LEVY function takes.
 * @customfunction MODEL
 * @param name The model's name, such as "VG" or "HESTON". LEVY.MODELS() lists them.
 * @param values The parameters in order, as numbers or ranges, or a range of names and values. A list, as in ATS, takes one whole range.
 */
export function modelText(name: unknown[][], values: unknown[][][]): unknown[][] {
  return tableResult(() => {
    const ranges = (values ?? []).map((range) => toGrid(range ?? [[null]]));
    return [[formatModel(modelFromValues(String(toSingleCell("name", name) ?? ""), ranges))]];
  });
}

/**
 * Lists a model's parameters as names and values, below its text. For a market it adds the date, the spot, and the errors and warning of its fit.
 * @customfunction PARAMS
 * @param model Model text such as "VG(sigma=0.12, nu=0.2, theta=-0.14)", or the result of PARAMS, FIT or CALIBRATE.
 */
export function params(model: unknown[][]): unknown[][] {
  return tableResult(() => {
    const text = model?.length === 1 && model[0].length === 1 ? String(toSingleCell("model", model)) : "";
    return isMarketText(text) ? marketTable(parseMarket(text)) : parameterTable(modelIn(model));
  });
}

/**
 * Lists every model with its parameters, their meaning and range, and an example.
 * @customfunction MODELS
 */
export function models(): unknown[][] {
  return tableResult(catalogueTable);
}
