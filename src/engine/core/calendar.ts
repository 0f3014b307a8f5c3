const MILLISECONDS_A_DAY = 86_400_000;
/** The date serial of 1 January 1970. */
export const UNIX_EPOCH = 25_569;

/** The Excel serial of a day, or undefined where the calendar has no such day. Months count from 1. */
export function toSerial(year: number, month: number, day: number): number | undefined {
  if (!(year >= 1700 && year <= 2200 && month >= 1 && month <= 12 && day >= 1)) return undefined;
  const time = Date.UTC(year, month - 1, day);
  return day <= 28 || time < Date.UTC(year, month, 1) ? time / MILLISECONDS_A_DAY + UNIX_EPOCH : undefined;
}

/** As in 2024-06-21. */
export function spellDate(serial: number): string {
  return toDate(serial).toISOString().slice(0, 10);
}

/** From 0 for a Sunday. */
export function weekdayOf(serial: number): number {
  return toDate(serial).getUTCDay();
}

/** The Friday before a Saturday or a Sunday, and any other day itself. */
export function lastWeekday(serial: number): number {
  const daysSinceFriday = (weekdayOf(serial) + 2) % 7;
  return daysSinceFriday <= 2 ? serial - daysSinceFriday : serial;
}

/** Calendar days over 365. */
export function yearsBetween(start: number, end: number): number {
  return (end - start) / 365;
}

function toDate(serial: number): Date {
  return new Date((Math.floor(serial) - UNIX_EPOCH) * MILLISECONDS_A_DAY);
}

/** 3 April for 4 March, at the same time of day. Undefined where the day is past the 12th. */
export function swapDayAndMonth(serial: number): number | undefined {
  const date = toDate(serial);
  const swapped = toSerial(date.getUTCFullYear(), date.getUTCDate(), date.getUTCMonth() + 1);
  return swapped === undefined ? undefined : swapped + (serial % 1);
}

/** The third Friday of the month that starts on this day. */
export function thirdFriday(firstOfMonth: number): number {
  return firstOfMonth + 14 + ((12 - weekdayOf(firstOfMonth)) % 7);
}

export function isThirdFriday(serial: number): boolean {
  return serial === thirdFriday(serial + 1 - toDate(serial).getUTCDate());
}

export function isFirstOfMonth(serial: number): boolean {
  return toDate(serial).getUTCDate() === 1;
}
