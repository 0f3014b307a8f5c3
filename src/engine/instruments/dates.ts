import type { Dated } from "./instrument";

const TRADING_DAYS = 252;

/** One date for each trading day. */
export function dailySteps(years: number): number {
  return Math.max(1, Math.round(TRADING_DAYS * years));
}

/** The years to each date to come, in order. With an `interval`, the first may be nearer than the rest are apart. */
export function datesOf({ years, steps = dailySteps(years), interval }: Dated & { readonly years: number }): number[] {
  return Array.from({ length: steps }, (_, date) => {
    const datesLeft = steps - 1 - date;
    return years - datesLeft * (interval ?? years / steps);
  });
}

/** How many dates, counted back from the expiry at this interval, lie after today. The expiry always counts. */
export function datesLeft(years: number, interval: number): number {
  return Math.max(1, Math.ceil(years / interval - 1e-9));
}
