import { InputError, NoAnswerError } from "../engine/services/errors";
import { CancelledError } from "../worker/running";

// CustomFunctions.Error does not exist yet when this script loads, so it is only touched inside functions.

/** How an Excel that has data types may pass an error. */
interface PlainError {
  readonly type: "Error";
  readonly errorType?: string;
  readonly basicValue?: string;
}

/** The errors that a function can pass on, by `errorType`, which unlike their text is the same in every language. */
const CODES: Readonly<Record<string, string>> = {
  Div0: "#DIV/0!",
  Name: "#NAME?",
  NotAvailable: "#N/A",
  Null: "#NULL!",
  Num: "#NUM!",
  Ref: "#REF!",
  Value: "#VALUE!",
};

/** True for an error value that Excel passed in as an argument, in either form. */
export function isCellError(value: unknown): value is CustomFunctions.Error | PlainError {
  return value instanceof CustomFunctions.Error || (value as Partial<PlainError> | null)?.type === "Error";
}

/** As a cell shows it, such as #N/A. */
export function errorText(error: CustomFunctions.Error | PlainError): string {
  if (error instanceof CustomFunctions.Error) return error.code;
  return CODES[error.errorType ?? ""] ?? error.basicValue ?? CODES.Value;
}

/** Only #VALUE! and #N/A show their message in Excel. */
export function toCellError(error: unknown): CustomFunctions.Error {
  if (error instanceof CustomFunctions.Error) return error;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (isCellError(error)) {
    const text = errorText(error);
    if (Object.values(CODES).includes(text)) return new CustomFunctions.Error(text as CustomFunctions.ErrorCode);
    return new CustomFunctions.Error(invalidValue, `An argument holds ${text}. Correct the cell that it comes from.`);
  }
  if (error instanceof InputError) return new CustomFunctions.Error(invalidValue, error.message);
  if (error instanceof NoAnswerError || error instanceof CancelledError) {
    return new CustomFunctions.Error(notAvailable, error.message);
  }
  return new CustomFunctions.Error(invalidValue, `Lévy failed unexpectedly; please report this. ${String(error)}`);
}
