const LONGEST_NAME = 31;
const FORBIDDEN_CHARACTERS = /[\\/?*:[\]]/g;
const RESERVED_NAME = "History";

/** The wanted name, changed as little as Excel's rules allow, with a number added where it is taken. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const unavailable = new Set([...taken, RESERVED_NAME].map((name) => name.toLowerCase()));
  const trim = (name: string): string => name.replace(/^['\s]+|['\s]+$/g, "");
  const stem = trim(wanted.replace(FORBIDDEN_CHARACTERS, " ")) || "Sheet";
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const name = trim(stem.slice(0, LONGEST_NAME - suffix.length)) + suffix;
    if (!unavailable.has(name.toLowerCase())) return name;
  }
}
