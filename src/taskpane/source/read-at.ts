import type { Source } from "./load-source";

/** The pane works on a copy, which the user must know. */
export function readAt(source: Source): string {
  return `Read at ${source.readAt.toLocaleTimeString([], { timeStyle: "short" })}: read it again after any change.`;
}
