const MOST_NAMED = 6;

/** The first few names, for a message. */
export function listSome(names: readonly string[]): string {
  return (
    names
      .slice(0, MOST_NAMED)
      .map((name) => name.slice(0, 20))
      .join(", ") + (names.length > MOST_NAMED ? ", …" : "")
  );
}
