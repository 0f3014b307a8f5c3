import { spellDate } from "../../core/calendar";
import { check, InputError, quote } from "../../core/errors";
import type { ListedQuote } from "../../quotes/listing";
import type { Cell } from "../cells/cells";
import { cellAt, isFilled, textOf } from "../cells/rows";
import { contractExpiry, THIRD_FRIDAY, USUAL_EXPIRY_DAYS } from "./contract-months";
import { dateGap, optionGap, Question } from "./questions";
import type { RawQuote } from "./scan-rows";

/** 2024-03-15, for a chain that has no date at all. */
const TRIAL_DAY = 45_366;

/** The `expiry` option serves a chain without expiries, and picks one from a chain that has them. */
export function completeExpiries(
  quotes: readonly ListedQuote[],
  raws: readonly RawQuote[],
  expiry: number | undefined,
  valuationDate: number | undefined,
  dateInTitle: () => number | undefined,
): void {
  // One date in a title may as well be the day of the quotes.
  const { group } = raws[0];
  const isFromTitle =
    group?.kind !== "expiry" && raws.every((raw) => raw.group === group && !raw.symbol && !isFilled(raw.expiry));
  const lacksExpiries = isFromTitle || quotes.every((listed) => listed.expiry === undefined);
  const isOneExpiry =
    !lacksExpiries ||
    expiry === undefined ||
    new Set(raws.map((raw) => textOf(expiryCell(raw))).filter(Boolean)).size <= 1;
  check(
    isOneExpiry,
    "expiry",
    expiry && spellDate(expiry),
    "the chain lists several expiries that cannot be read; write them as dates, or try expiryDay=thirdFriday",
  );
  const isCounted =
    lacksExpiries &&
    expiry === undefined &&
    raws.some(({ layout }) => (layout.days ?? layout.years ?? layout.tenor) !== undefined);
  const needsTitle =
    isCounted &&
    valuationDate === undefined &&
    quotes.every((listed) => (listed.quoteDate ?? listed.expiry) === undefined);
  const titled = needsTitle ? dateInTitle() : undefined;
  for (const listed of quotes) {
    const start = listed.quoteDate ?? valuationDate ?? titled;
    if (lacksExpiries && expiry !== undefined) listed.expiry = expiry;
    else if (lacksExpiries && start !== undefined && listed.days !== undefined) listed.expiry = start + listed.days;
    if (listed.expiry === undefined) listed.fault = "unreadable";
    else if (expiry !== undefined && listed.expiry !== expiry) listed.fault ??= "excluded";
  }
  const isListed = expiry === undefined || quotes.some((listed) => listed.expiry === expiry);
  check(
    isListed,
    "expiry",
    expiry && spellDate(expiry),
    "the chain has expiries of its own, and this is not one of them",
  );
}

function expiryCell({ expiry, group }: RawQuote): Cell | undefined {
  return isFilled(expiry) ? expiry : group?.cell;
}

/** One bad row gets a status. Where no row can be read, the cause is the layout, and the user must hear of it. */
export function requireReadable(
  quotes: readonly ListedQuote[],
  [first]: readonly RawQuote[],
  valuationDate?: number,
): void {
  if (quotes.some(({ fault }) => fault !== "unreadable")) return;
  const [{ expiry, type, strike, bid, days }] = quotes;
  const where = `row ${first.row + 1}`;
  if (expiry === undefined) {
    if (days !== undefined) {
      const rule = "the chain gives only times to expiry; give the day they count from";
      throw new Question(`${quote("valuationDate", "")}: ${rule}.`, dateGap(TRIAL_DAY));
    }
    if (contractExpiry(expiryCell(first), THIRD_FRIDAY) !== undefined) {
      const rule = `this lacks a day or a year; write whole dates, or for months give an option such as expiryDay=${USUAL_EXPIRY_DAYS}`;
      const gap = optionGap(`the day of its months (${USUAL_EXPIRY_DAYS})`, "expiryDay=?", { expiryDay: THIRD_FRIDAY });
      throw new Question(`${quote("expiry", expiryCell(first))}: ${rule}.`, gap);
    }
    const cause = isFilled(first.expiry)
      ? `${where} has no date with a day, a month and a year`
      : "the chain states no expiry";
    throw new Question(
      `${quote("expiry", textOf(first.expiry))}: ${cause}; give the option expiry=2024-06-21, expiryColumn, daysColumn or yearsColumn.`,
      optionGap("the expiry", "expiry=?", { expiry: (quotes[0].quoteDate ?? valuationDate ?? TRIAL_DAY) + 91 }),
    );
  }
  const typeRule = "the chain does not say which are calls and which puts; give the option typeColumn, or type=call";
  if (type === undefined) {
    const gap = optionGap("whether the prices are of calls or puts", "type=?", { type: "call" });
    throw new Question(`${quote("type", textOf(cellAt(first.cells, first.layout.type)))}: ${typeRule}.`, gap);
  }
  check(
    strike !== undefined,
    "strike",
    textOf(first.strike),
    `${where} has no positive number here; check strikeColumn`,
  );
  const [name, cell] = bid === undefined && isFilled(first.bid) ? ["bid", first.bid] : ["ask", first.ask];
  throw new InputError(
    `${quote(name, cell)}: ${where} has no price here, and no other row can be read; check ${name}Column.`,
  );
}
