import { FunctionType, type IFunctionInfo } from "@univerjs/preset-sheets-core";
import type { LoadedFunction } from "./load-add-in";

/** What Univer shows while a formula is typed. */
export function describeFunction({ name, description, parameters }: LoadedFunction): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: parameter.repeating ? 1 : 0,
    })),
  };
}
