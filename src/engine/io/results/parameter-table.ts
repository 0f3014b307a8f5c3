import { formatModel, parameterRows } from "../../models/format-model";
import type { PartialModel } from "../../models/model";
import type { Table } from "../cells/cells";

/** The result of PARAMS, and the top of every result table. */
export function parameterTable(model: PartialModel): Table {
  return [["model", formatModel(model)], ...parameterRows(model)];
}
