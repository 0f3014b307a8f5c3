import { runScript } from "../../taskpane/host/run-script";
import { CellError, ERROR_CODES } from "./cell-error";

const NAMESPACE = "LEVY";

export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly dimensionality?: "scalar" | "matrix";
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

type Implementation = (...values: unknown[]) => unknown;

/** An entry of functions.json. */
interface Metadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

/** A function under the name that formulas use, with its code. */
export interface LoadedFunction extends Metadata {
  readonly implementation: Implementation;
}

/** Loads the very files that Excel loads, giving them the one global that they need. */
export async function loadAddIn(): Promise<LoadedFunction[]> {
  const implementations = new Map<string, Implementation>();
  const associate = (id: string, implementation: Implementation): void => void implementations.set(id, implementation);
  Object.assign(window, { CustomFunctions: { Error: CellError, ErrorCode: ERROR_CODES, associate } });

  const [response] = await Promise.all([fetch("functions.json"), runScript("functions.js")]);
  const { functions } = (await response.json()) as { functions: Metadata[] };
  return functions.map((metadata) => {
    const implementation = implementations.get(metadata.id);
    if (!implementation) throw new Error(`functions.js has no code for ${metadata.id}.`);
    return { ...metadata, name: `${NAMESPACE}.${metadata.name}`, implementation };
  });
}
