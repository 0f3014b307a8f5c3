export { lastWeekday, spellDate, toSerial, yearsBetween } from "../core/calendar";
export { DAYS_1900_TO_1904 } from "../core/date-system";
export { DATE_ORDERS, isDateSerial } from "../io/cells/dates";
