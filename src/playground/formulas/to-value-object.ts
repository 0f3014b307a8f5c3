import {
  ArrayValueObject,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import { CellError, ERROR_CODES } from "./cell-error";

/** What an error cell keeps in Univer's `custom` field. */
export interface ErrorNote {
  readonly code: string;
  readonly message: string;
}

/** Anything thrown, as an error value that takes its message into the cell. */
export function toErrorObject(error: unknown): ErrorValueObject {
  const { code, message = "" } =
    error instanceof CellError ? error : new CellError(ERROR_CODES.invalidValue, String(error));
  const object = new ErrorValueObject(code as ErrorType, message);
  object.withCustomData({ code, message } satisfies ErrorNote);
  return object;
}

function toScalarObject(value: unknown): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (typeof value === "number" && Number.isFinite(value)) return NumberValueObject.create(value);
  return toErrorObject(value instanceof CellError ? value : `The function gave ${String(value)}.`);
}

/** A function's result, for Univer. Text stays text, whatever it looks like. */
export function toValueObject(result: unknown): BaseValueObject {
  if (!Array.isArray(result)) return toScalarObject(result);
  const calculateValueList = (result as unknown[][]).map((row) => row.map(toScalarObject));
  const rowCount = calculateValueList.length;
  const columnCount = calculateValueList[0].length;
  if (rowCount === 1 && columnCount === 1) return calculateValueList[0][0];
  return ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}
