import { Interpreter, LambdaValueObjectObject } from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";

/**
 * Makes LAMBDA calculate at once. Around a function that may give a promise, it would hand MAP and its kin
 * a pending result, on which they throw.
 */
export function supportFunctionsInLambdas(injector: Injector): void {
  const interpreter = injector.get(Interpreter);
  const { execute } = LambdaValueObjectObject.prototype;
  LambdaValueObjectObject.prototype.execute = function (...values) {
    const { checkAsyncNode } = interpreter;
    interpreter.checkAsyncNode = () => false;
    try {
      return execute.apply(this, values);
    } finally {
      interpreter.checkAsyncNode = checkAsyncNode;
    }
  };
}
