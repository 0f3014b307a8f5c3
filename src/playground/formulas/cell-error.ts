export const ERROR_CODES = {
  invalidValue: "#VALUE!",
  notAvailable: "#N/A",
  divisionByZero: "#DIV/0!",
  invalidNumber: "#NUM!",
  nullReference: "#NULL!",
  invalidName: "#NAME?",
  invalidReference: "#REF!",
} as const;

/** Stands in for Excel's CustomFunctions.Error. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}
