import { AsyncObject, BaseFunction, type BaseValueObject } from "@univerjs/preset-sheets-core";
import { CellError, ERROR_CODES } from "./cell-error";
import type { LoadedFunction } from "./load-add-in";
import { toArguments } from "./to-arguments";
import { toErrorObject, toValueObject } from "./to-value-object";

const CANNOT_WAIT = "The playground cannot wait for a long calculation inside LAMBDA. Give it a cell of its own.";

class PendingResult extends AsyncObject {
  constructor(
    result: Promise<unknown>,
    private readonly invocation: { onCanceled?: () => void },
  ) {
    super(result.then(toValueObject).catch(toErrorObject));
  }

  /** Univer calls this only where it cannot wait, and takes the answer for the result. */
  withDateSystem(): BaseValueObject {
    this.invocation.onCanceled?.();
    return toErrorObject(new CellError(ERROR_CODES.notAvailable, CANNOT_WAIT));
  }
}

/** Runs one of the add-in's functions in Univer. It never throws, since that would stop all calculation for good. */
export class AddInFunction extends BaseFunction {
  constructor(private readonly loaded: LoadedFunction) {
    super(loaded.name);
  }

  /** Any function may give a promise. Univer takes an immediate result too. */
  override isAsync(): boolean {
    return true;
  }

  override calculate(...objects: BaseValueObject[]): BaseValueObject | AsyncObject {
    try {
      const invocation = {};
      const result = this.loaded.implementation(...toArguments(this.loaded.parameters, objects), invocation);
      return result instanceof Promise ? new PendingResult(result, invocation) : toValueObject(result);
    } catch (error) {
      return toErrorObject(error);
    }
  }
}
