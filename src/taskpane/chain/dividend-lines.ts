/** As in 2025-02-19, 19 Feb 2025 or Feb 19, 2025. */
const DATE = /[^\s;,:]+|\d\d? \p{L}+ \d{2,4}|\p{L}+ \d\d?,? \d{2,4}/u;
const LINE = new RegExp(`^(${DATE.source})[\\s;,]+(\\p{Sc}?\\d*[.,]?\\d+)$`, "u");

/**
 * Dividends typed one to a line, or pasted from two columns, as the value of the option `cashDividends`. A header is
 * dropped. A line of any other form is passed on, for the engine to read or refuse.
 */
export function dividendsOption(typed: string): string {
  const lines = typed.trim().split(/\s*[\r\n]\s*/);
  const isHeader = lines.length > 1 && !/\d/.test(lines[0]);
  return lines
    .slice(isHeader ? 1 : 0)
    .map((line) => line.replace(LINE, (_, date: string, amount: string) => `${date.replace(/,?\s+/g, "-")}:${amount}`))
    .join(" ");
}
