// How this page shows what the pane's shared formats do not cover.
const MISSING = "–";

export function decimals(value: number | undefined, count: number): string {
  if (value === undefined) return MISSING;
  return value
    .toLocaleString("en-US", { minimumFractionDigits: count, maximumFractionDigits: count })
    .replace("-", "−");
}

/** What one return spans. */
export function periodName(periodsPerYear: number): string {
  if (periodsPerYear >= 240 && periodsPerYear <= 366) return "day";
  return { 52: "week", 12: "month", 4: "quarter", 1: "year" }[periodsPerYear] ?? "period";
}
