// The arguments of a formula that gives one table, and so takes one value where others take a range.
import { type Grid, isBlank } from "../engine/services/cells";
import { type Model, modelFromCells } from "../engine/services/models";
import { type Argument, toGrid, toSingleCell } from "./cells-in";
import { asNumber } from "./input";

export function isEmpty(argument: Argument): boolean {
  return toGrid(argument).every((row) => row.every(isBlank));
}

export function numberIn(name: string, argument: Argument, read = asNumber): number {
  return read(toSingleCell(name, argument) ?? "", name);
}

export function optionalNumberIn(name: string, argument: Argument, read = asNumber): number | undefined {
  return isEmpty(argument) ? undefined : numberIn(name, argument, read);
}

/** An error in the model's first cell, as a failed fit leaves, becomes the formula's result. */
export function modelCellsIn(argument: Argument): Grid {
  toSingleCell("model", [[argument?.[0][0]]]);
  return toGrid(argument);
}

export function modelIn(argument: Argument): Model {
  return modelFromCells(modelCellsIn(argument));
}
