// How a calibration fits its quotes, as tables and a chart for its sheet.
import { type Calibration, hasSpreads } from "../../engine/services/calibrations";
import { counted, day, percent, wholePercent } from "../format";
import { PERCENT } from "../sheets/blocks";
import { DATE_FORMAT, formatAll, type Formats } from "../sheets/sheet-writer";
import type { Place, SheetCell, SheetChart } from "../workbook";
import { asQuoted } from "./as-quoted";
import { nearestExpiry } from "./nearest-expiry";

export const MONEY = "#,##0.0000";

export const FIT_FORMATS: Formats = {
  Expiry: DATE_FORMAT,
  Years: "0.0000",
  ...formatAll(["Model price", "Less mid", "Price error", "Early exercise"], MONEY),
  ...formatAll(["Market vol", "Model vol", "Vol error", "Relative error", "Inside spread", "Implied yield"], PERCENT),
};

const QUOTE_TITLES = [
  "Expiry",
  "Type",
  "Strike",
  "Bid",
  "Ask",
  "Mid",
  "Model price",
  "Less mid",
  "Market vol",
  "Model vol",
  "Early exercise",
];
const EXPIRY_TITLES = [
  "Expiry",
  "Years",
  "Quotes",
  "Inside spread",
  "Vol error",
  "Price error",
  "Relative error",
  "Implied yield",
  "Early exercise",
];

export function fitInWords({ slices, errors, valuationDate, exercise }: Calibration): string {
  const markets = slices.map(({ market }) => market);
  const quotes = markets.reduce((sum, market) => sum + market.quotes.length, 0);
  const inside = hasSpreads(markets) ? `${wholePercent(errors.insideSpread)} inside the spread, ` : "";
  const fitted = `${counted(quotes, exercise === "american" ? "American quote" : "quote")} of ${day(valuationDate)}, in ${counted(slices.length, "expiry", "expiries")}`;
  return `${fitted}: ${inside}volatility error ${percent(errors.volRmse)}.`;
}

const withoutLast = (rows: SheetCell[][]): SheetCell[][] => rows.map((row) => row.slice(0, -1));

export function expiryRows({ slices, carries, exercise }: Calibration, hasSpot: boolean): SheetCell[][] {
  const rows = slices.map(({ market, errors }) => {
    const carry = carries.find(({ expiry }) => expiry === market.expiry);
    return [
      market.expiry,
      market.years,
      market.quotes.length,
      errors.insideSpread,
      errors.volRmse,
      errors.rmse,
      errors.mape,
      hasSpot && carry ? carry.dividend : "",
      carry?.largestPremium ?? "",
    ];
  });
  const table = [EXPIRY_TITLES, ...rows];
  return exercise === "american" ? table : withoutLast(table);
}

export function quoteRows({ slices, exercise }: Calibration): SheetCell[][] {
  const rows = slices.flatMap(({ market: { expiry, quotes }, prices, impliedVols }) =>
    quotes.map((quote, index) => {
      const { type, strike, premium, impliedVol } = quote;
      const { bid, ask, mid } = asQuoted(quote);
      const price = prices[index] + premium;
      return [expiry, type, strike, bid, ask, mid, price, price - mid, impliedVol, impliedVols[index], premium];
    }),
  );
  const table = [QUOTE_TITLES, ...rows];
  return exercise === "american" ? table : withoutLast(table);
}

/** A typical expiry's smile, from the table of quotes whose header starts at this cell. */
export function smileChart({ slices }: Calibration, header: Pick<Place, "row" | "column">, place: Place): SheetChart {
  const markets = slices.map(({ market }) => market);
  const slice = nearestExpiry(markets);
  const rowsAbove = markets.slice(0, markets.indexOf(slice)).reduce((sum, { quotes }) => sum + quotes.length, 0);
  const cellsOf = (title: string): Place => ({
    row: header.row + 1 + rowsAbove,
    column: header.column + QUOTE_TITLES.indexOf(title),
    rows: slice.quotes.length,
    columns: 1,
  });
  const [lowest, highest] = [slice.quotes[0].strike, slice.quotes[slice.quotes.length - 1].strike];
  const step = 10 ** Math.floor(Math.log10(highest - lowest || highest) - 0.5);
  return {
    title: `Implied volatility, ${day(slice.expiry)}`,
    place,
    xTitle: "Strike",
    x: cellsOf("Strike"),
    xRange: [step * (Math.ceil(lowest / step) - 1), step * (Math.floor(highest / step) + 1)],
    series: [
      { name: "Market", y: cellsOf("Market vol"), isLine: false },
      { name: "Model", y: cellsOf("Model vol"), isLine: true },
    ],
  };
}
