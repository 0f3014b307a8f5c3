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
