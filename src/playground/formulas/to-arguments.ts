import type { ArrayValueObject, BaseValueObject } from "@univerjs/preset-sheets-core";
import { CellError, ERROR_CODES } from "./cell-error";
import type { Parameter } from "./load-add-in";

function toValue(object: BaseValueObject | null | undefined | void): unknown {
  if (!object || object.isNull()) return null;
  return object.isError() ? new CellError(String(object.getValue())) : object.getValue();
}

function toArgument({ name, dimensionality }: Parameter, object: BaseValueObject | undefined): unknown {
  if (!object || object.isNull()) return null;
  const matrix = object.isArray()
    ? (object as ArrayValueObject).getArrayValue().map((row) => Array.from(row, toValue))
    : [[toValue(object)]];
  if (dimensionality === "matrix") return matrix;
  if (matrix.length === 1 && matrix[0].length === 1) return matrix[0][0];
  throw new CellError(ERROR_CODES.invalidValue, `${name} takes one cell, not a range.`);
}

/** Univer's values, in the shapes that Excel gives a custom function. */
export function toArguments(parameters: readonly Parameter[], objects: readonly BaseValueObject[]): unknown[] {
  // Excel refuses to enter such formulas at all.
  const missing = parameters.slice(objects.length).find(({ optional, repeating }) => !optional && !repeating);
  if (missing) throw new CellError(ERROR_CODES.invalidValue, `Too few arguments: ${missing.name} is missing.`);
  if (objects.length > parameters.length && !parameters.some(({ repeating }) => repeating)) {
    throw new CellError(ERROR_CODES.invalidValue, `Too many arguments: give at most ${parameters.length}.`);
  }
  return parameters.map((parameter, index) =>
    parameter.repeating
      ? objects.slice(index).map((object) => toArgument(parameter, object))
      : toArgument(parameter, objects[index]),
  );
}
