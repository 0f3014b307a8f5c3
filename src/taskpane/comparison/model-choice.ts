import { parsePartialModel } from "../../engine/services/models";
import { messageOf } from "../message-of";

export interface ModelChoice {
  /** Names from the catalogue. */
  readonly ticked: readonly string[];
  /** Model text, one to a line. */
  readonly typed: string;
}

export function modelsOf({ ticked, typed }: ModelChoice): string[] {
  const lines = typed.split("\n").map((line) => line.trim());
  return [...new Set([...ticked, ...lines.filter((line) => line !== "")])];
}

/** What is wrong with a typed model, which need not wait until the others have run. */
export function firstMistake({ typed }: ModelChoice): string | undefined {
  for (const text of modelsOf({ ticked: [], typed })) {
    try {
      parsePartialModel(text);
    } catch (error) {
      return `${text} cannot be read. ${messageOf(error)}`;
    }
  }
  return undefined;
}
