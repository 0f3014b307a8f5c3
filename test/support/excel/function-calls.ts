import { readBuilt } from "../build";
import { MessageType } from "./protocol";

const [INVOKE, CANCEL] = [1000, 1001];
const [CANCELABLE, TAKES_ERRORS, TAKES_DATA_TYPES] = [1, 4, 8];
const ERROR_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** An error cell, to pass as an argument. */
export const errorCell = (code: string) => ({ type: "CustomFunctionError", code });

/** With data types, an error is JSON text, which office.js only parses. */
function asDataType(value) {
  if (Array.isArray(value)) return value.map(asDataType);
  return value?.code ? { value: JSON.stringify({ type: "Error", basicType: "Error", basicValue: value.code }) } : value;
}

/** Excel gives null for an argument left out, and a matrix wherever one is declared. */
function asReceived(parameter, value) {
  if (value === undefined) return null;
  return parameter.dimensionality === "matrix" && !Array.isArray(value) ? [[value]] : value;
}

/** Excel's side of custom function calls. office.js sees this object as the host's service. */
export class FunctionCalls {
  private readonly metadata = JSON.parse(readBuilt("functions.json"));
  private readonly waiting = new Map<number, (result) => void>();
  private lastId = 0;
  isReady = false;

  constructor(
    private readonly sendToPage: (message: object) => Promise<void>,
    private readonly hasDataTypes: boolean,
  ) {}

  /** Starts a call. Its result is the cells, or `{ code, message }` where the whole call fails. */
  start(name: string, ...values) {
    const { id: functionId, parameters, options } = this.metadata.functions.find((entry) => entry.name === name);
    const received = parameters.map((parameter, index) =>
      parameter.repeating
        ? values.slice(index).map((value) => asReceived(parameter, value))
        : asReceived(parameter, values[index]),
    );
    const sendsDataTypes = this.hasDataTypes && this.metadata.allowCustomDataForDataTypeAny;
    const flags =
      (options?.cancelable ? CANCELABLE : 0) |
      (this.metadata.allowErrorForDataTypeAny ? TAKES_ERRORS : 0) |
      (sendsDataTypes ? TAKES_DATA_TYPES : 0);
    const invocationId = ++this.lastId;
    const sent = this.send(INVOKE, [
      invocationId,
      functionId,
      sendsDataTypes ? asDataType(received) : received,
      null,
      flags,
    ]);
    const answered = new Promise((resolve) => this.waiting.set(invocationId, resolve));
    return { result: sent.then(() => answered), cancel: () => this.send(CANCEL, { invocationId }) };
  }

  private send(messageType: number, content: object) {
    const entries = [{ messageCategory: 1, messageType, message: JSON.stringify(content) }];
    return this.sendToPage({ type: MessageType.event, message: { entries } });
  }

  _SetOsfControlContainerReadyForCustomFunctions() {
    this.isReady = true;
  }

  NotifyActionHandlerReady() {}

  SetInvocationArrayResults(rows) {
    for (const [id, isOk, value, code] of rows) {
      this.waiting.get(id)(isOk ? value : { code: ERROR_CODES[code] ?? code, message: value });
    }
  }
}
