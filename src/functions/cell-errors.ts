import { InputError, NoAnswerError } from "../engine/services/errors";
import { CancelledError } from "../worker/running";

// CustomFunctions.Error does not exist yet when this script loads, so it is only touched inside functions.

/** True for an error value that Excel passed in as an argument. */
export function isCellError(value: unknown): value is CustomFunctions.Error {
  return value instanceof CustomFunctions.Error;
}

/** Only #VALUE! and #N/A show their message in Excel. */
export function toCellError(error: unknown): CustomFunctions.Error {
  if (isCellError(error)) return error;
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof InputError) return new CustomFunctions.Error(invalidValue, error.message);
  if (error instanceof NoAnswerError || error instanceof CancelledError) {
    return new CustomFunctions.Error(notAvailable, error.message);
  }
  return new CustomFunctions.Error(invalidValue, `Lévy failed unexpectedly; please report this. ${String(error)}`);
}
