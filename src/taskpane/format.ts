// How the pane shows numbers, dates and names. A value that is missing shows as a dash.
import { spellDate } from "../engine/services/dates";

const MISSING = "–";

type Value = number | undefined;

function formatter(options: Intl.NumberFormatOptions): (value: Value) => string {
  const { format } = new Intl.NumberFormat("en-US", options);
  return (value) => (value !== undefined && Number.isFinite(value) ? format(value).replace("-", "−") : MISSING);
}

const places = (count: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: count,
  maximumFractionDigits: count,
});

/** A count, a strike or a quote, as it was given. */
export const plain = formatter({ maximumSignificantDigits: 10 });
/** An error or a parameter, whose size is not known beforehand. */
export const rounded = formatter({ maximumSignificantDigits: 4 });
/** A forward or a model price. */
export const level = formatter({ minimumSignificantDigits: 6, maximumSignificantDigits: 6 });
export const fraction = formatter(places(5));
export const percent = formatter({ style: "percent", ...places(2) });
export const wholePercent = formatter({ style: "percent", ...places(0) });
export const tickPercent = formatter({ style: "percent", maximumFractionDigits: 2 });
/** For an axis, as in 150K. */
export const compact = formatter({ notation: "compact", maximumSignificantDigits: 3 });

export const decimals = (value: Value, count: number): string => formatter(places(count))(value);

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** A date serial, as in 17 Jun 22. */
export function day(serial: number): string {
  const [year, month, date] = spellDate(serial).split("-");
  return `${Number(date)} ${MONTHS[Number(month) - 1]} ${year.slice(2)}`;
}

/** "1 expiry" and "43 expiries". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${plain(count)} ${count === 1 ? one : many}`;
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** "NIG" from a model's text. */
export const familyName = (model: string): string => model.split("(")[0];
