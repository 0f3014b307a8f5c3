export { lastWeekday, spellDate, toSerial, UNIX_EPOCH, yearsBetween } from "../core/calendar";
export { DAYS_1900_TO_1904 } from "../core/date-system";
export { DATE_ORDERS, findDate, isDateSerial, possibleDays } from "../io/cells/dates";
