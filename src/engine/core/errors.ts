/** A wrong argument. A cell shows it as #VALUE!. The message quotes what it objects to as name=value. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** Valid input that has no answer, or none that can be trusted. A cell shows it as #N/A. */
export class NoAnswerError extends Error {
  override readonly name = "NoAnswerError";
}

const LONGEST_QUOTE = 60;

/** `name=value`, with text in quotes and cut short. */
export function quote(name: string, value: unknown): string {
  if (typeof value !== "string") return `${name}=${String(value)}`;
  return `${name}="${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}

/** Throws `name=value: rule.` unless the condition holds. State conditions positively, so that NaN fails them. */
export function check(condition: boolean, name: string, value: unknown, rule: string): asserts condition {
  if (!condition) throw new InputError(`${quote(name, value)}: ${rule}.`);
}
