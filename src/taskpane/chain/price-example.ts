// The live formulas at the top of a calibration's sheet.
import type { Slice } from "../../engine/services/chains";
import type { Part } from "../desk/defined-names";
import { capitalised, day } from "../format";
import { formula, PERCENT } from "../sheets/blocks";
import { DATE_FORMAT, formatAll, type Formats, type SheetWriter } from "../sheets/sheet-writer";
import type { SheetCell } from "../workbook";
import { MONEY } from "./fit-tables";
import { nearestExpiry } from "./nearest-expiry";

/** How a formula refers to each part of a run. */
export type References = Readonly<Record<Part, string>>;

export interface Example {
  readonly slices: readonly Slice[];
  readonly hasSpot: boolean;
  readonly isAmerican: boolean;
  /** The cell of this sheet's own market text. */
  readonly market: string;
  /** The defined names of a saved calibration, which may since have moved to another run. */
  readonly names: References | undefined;
  /** The table of quotes, whose first columns are expiry, type, strike, bid and ask. */
  readonly quotes: string;
}

export const EXAMPLE_ROWS = 9;

const INVITATION = "change the expiry, the strike or the spot";
const FORMATS: Formats = {
  ...formatAll(["Expiry", "Valuation date"], DATE_FORMAT),
  ...formatAll(["Call", "Put", "American call", "American put", "Forward"], MONEY),
  Volatility: PERCENT,
};

const isInUse = ({ market, names }: Example): string[] => (names ? [`IFERROR(${names.Market}=${market},FALSE)`] : []);

/** Says whose prices they are, which a refresh or a restore changes. */
function heading(example: Example): SheetCell {
  if (!example.names) return `Price an option: ${INVITATION}`;
  const { Date: date } = example.names;
  const titleInUse = `OFFSET(${date},1-ROW(${date}),1-COLUMN(${date}))`;
  return formula(
    `=IF(${isInUse(example)},"Price an option from this run, which is in use: ${INVITATION}",` +
      `"These prices are NOT from this run, but from the one in use. "&${titleInUse})`,
  );
}

/** The expiry may be a date, years or a tenor. */
function expiryRemark(expiry: string, today: string, lastQuoted: number): SheetCell {
  const tenor = `VALUE(LEFT(${expiry},LEN(${expiry})-1))*CHOOSE(SEARCH(RIGHT(${expiry}),"dwmy"),1,7,365/12,365)`;
  const date = `IF(ISNUMBER(${expiry}),IF(${expiry}>100,${expiry},${today}+365*${expiry}),${today}+IFERROR(${tenor},0))`;
  const beyond = `Beyond the last quoted expiry, ${day(lastQuoted)}: the price is extrapolated`;
  return formula(`=IF(${date}>${lastQuoted},"${beyond}","A date, or a tenor such as 3m")`);
}

/** The inputs, then the prices, then what they rest on. */
export function writeExample(sheet: SheetWriter, example: Example): void {
  sheet.heading(heading(example));
  const { slices, hasSpot, isAmerican, names, quotes } = example;
  const market = names?.Market ?? example.market;
  const cells = Array.from({ length: EXAMPLE_ROWS }, (_, row) => `B${sheet.nextRow + 1 + row}`);
  const [[expiry, strike, spot], [today, moved]] = [cells, cells.slice(-2)];
  const slice = nearestExpiry(slices);
  const nearForward = slice.quotes.find((quote) => quote.strike >= slice.forward) ?? slice.quotes.at(-1)!;

  const stated = (label: string): string => `VLOOKUP("${label}",LEVY.PARAMS(${market}),2,FALSE)`;
  const option = (type: string, what?: string): SheetCell =>
    formula(`=LEVY.OPTION(${moved},"${type}",${strike},${expiry}${what ? `,"${what}"` : ""})`);

  function quoted(type: string): SheetCell {
    const column = (number: number): string => `INDEX(${quotes},0,${number})`;
    const match = `${column(1)},${expiry},${column(2)},"${type}",${column(3)},${strike}`;
    const side = (number: number): string => `ROUND(SUMIFS(${column(number)},${match}),6)`;
    const isUnmoved = [...isInUse(example), `${spot}=${stated("spot")}`];
    return formula(`=IF(AND(${isUnmoved},COUNTIFS(${match})=1),"quoted at "&${side(4)}&" / "&${side(5)},"")`);
  }

  const inputs = [
    ["Expiry", slice.expiry, expiryRemark(expiry, today, slices[slices.length - 1].expiry)],
    ["Strike", nearForward.strike, "A price, or ATM or ATMF"],
    ["Spot", formula(`=${stated("spot")}`), ...(hasSpot ? [] : ["The chain gives none, so its forwards imply it"])],
  ];
  const results = [
    ...["call", "put"].map((type) => {
      const contract = isAmerican ? `american ${type}` : type;
      return [capitalised(contract), option(contract), quoted(type)];
    }),
    ["Volatility", option("call", "vol")],
    ["Forward", option("call", "forward")],
    ["Valuation date", formula(`=${stated("valuationDate")}`)],
    ["Market", formula(`=LEVY.MOVE(${market},${spot})`), "The market at this spot, as text"],
  ];
  sheet.labelledRows(inputs, FORMATS, "input");
  sheet.labelledRows(results, FORMATS);
}
