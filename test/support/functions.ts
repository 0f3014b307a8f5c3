/** Stands in for CustomFunctions.Error, so that the sources of the formulas can be called directly. */
export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

globalThis.CustomFunctions = {
  Error: CellError,
  ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
};

const asArgument = (value) => (value === null || value === undefined ? null : Array.isArray(value) ? value : [[value]]);

/** Calls a formula as Excel does, and gives the cells it fills. A thrown error fills one cell. */
export async function cells(formula, ...values) {
  const padded = Array.from({ length: formula.length }, (_, i) => asArgument(values[i]));
  // A cancelable formula takes the invocation last.
  if (/invocation\)/.test(formula.toString().split("{")[0])) padded[formula.length - 1] = {};
  try {
    return await formula(...padded);
  } catch (error) {
    if (error instanceof CellError) return [[error]];
    throw error;
  }
}

/** The first cell that a formula fills. */
export async function cell(formula, ...values) {
  return (await cells(formula, ...values))[0][0];
}

export const column = (values) => values.map((value) => [value]);

/** Matches an error cell by its code and part of its message. */
export const cellError = (code, words) => expect.objectContaining({ code, message: expect.stringContaining(words) });
