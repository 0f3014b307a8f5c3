import { IFunctionService } from "@univerjs/preset-sheets-core";
import type { FUniver, Injector } from "@univerjs/presets";
import { AddInFunction } from "./add-in-function";
import { describeFunction } from "./describe-function";
import { supportFunctionsInLambdas } from "./immediate-lambdas";
import type { LoadedFunction } from "./load-add-in";
import { supportSpillReferences } from "./spill-references";

/** Makes the add-in's functions work in Univer's formulas as they do in Excel's. */
export function installFunctions(univer: FUniver, injector: Injector, functions: readonly LoadedFunction[]): void {
  for (const loaded of functions) {
    // This is for the help text. Its way of calculating turns blanks into 0 and text into numbers, so that is replaced.
    univer.getFormula().registerFunction(loaded.name, () => "", { description: describeFunction(loaded) });
    injector.get(IFunctionService).registerExecutors(new AddInFunction(loaded));
  }
  supportSpillReferences(injector);
  supportFunctionsInLambdas(injector);
}
