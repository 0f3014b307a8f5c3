/** What one return spans. */
export function periodName(periodsPerYear: number): string {
  if (periodsPerYear >= 240 && periodsPerYear <= 366) return "day";
  return { 52: "week", 12: "month", 4: "quarter", 1: "year" }[periodsPerYear] ?? "period";
}
