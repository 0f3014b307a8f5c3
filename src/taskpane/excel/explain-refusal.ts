import { InputError } from "../../engine/services/errors";
import { hasCode } from "./has-code";

/** Throws the error again, with what to do where Excel's own words do not say. */
export function explainRefusal(error: unknown): never {
  if (hasCode(error, "InvalidOperationInCellEditMode"))
    throw new InputError("A cell is being edited. Press Enter or Esc there, and try again.");
  if (hasCode(error, "AccessDenied"))
    throw new InputError(
      "The sheet or the workbook is protected or read-only. Unprotect it under Review, or use a copy.",
    );
  throw error;
}
