import type { PathSummary } from "../../instruments/path-payoff";
import type { PathDates } from "./path-dates";

/** One path at a time, as seen on an exotic's dates. Without cash dividends it is the same in units of any spot. */
export class WatchedPath {
  /** ln(escrowed price / escrowed spot) at each date. */
  private readonly logs: Float64Array;
  private summary: PathSummary | undefined;
  private summarySpot = NaN;

  /** An arithmetic mean takes an exponential on every date, so it is left out where no payoff reads it. */
  constructor(
    readonly dates: PathDates,
    private readonly needsArithmetic: boolean,
  ) {
    this.logs = new Float64Array(dates.growths.length);
  }

  /** Takes ln(price / its mean) at each step of the grid. */
  follow(drawn: Float64Array): void {
    const { logs } = this;
    const { first, stride, growths } = this.dates;
    for (let date = 0; date < logs.length; date++) logs[date] = drawn[first + date * stride] + growths[date];
    this.summary = undefined;
  }

  /** In units of the spot. */
  priceAt(date: number, spot: number): number {
    const { dividends } = this.dates;
    const growth = Math.exp(this.logs[date]);
    return dividends ? ((spot - dividends.today) * growth + dividends.ahead[date]) / spot : growth;
  }

  summaryAt(spot: number): PathSummary {
    if (this.summary && (spot === this.summarySpot || !this.dates.dividends)) return this.summary;
    const logs = this.dates.dividends ? this.logs.map((_, date) => Math.log(this.priceAt(date, spot))) : this.logs;
    this.summarySpot = spot;
    return (this.summary = summarise(logs, this.needsArithmetic));
  }
}

function summarise(logs: Float64Array, needsArithmetic: boolean): PathSummary {
  const steps = logs.length;
  let lowest = Infinity;
  let highest = -Infinity;
  let prices = 0;
  let sum = 0;
  for (let date = 0; date < steps; date++) {
    const x = logs[date];
    if (x < lowest) lowest = x;
    if (x > highest) highest = x;
    if (needsArithmetic) prices += Math.exp(x);
    sum += x;
  }
  return {
    steps,
    last: Math.exp(logs[steps - 1]),
    lowest: Math.exp(lowest),
    highest: Math.exp(highest),
    arithmetic: prices / steps,
    geometric: Math.exp(sum / steps),
  };
}
