import { type Calibration, calibrationTable } from "../../engine/services/calibrations";
import type { Cell, Grid } from "../../engine/services/cells";
import { forwardsTable, type OptionChain } from "../../engine/services/chains";
import { spellDate } from "../../engine/services/dates";
import { marketOf } from "../../engine/services/markets";
import { type Part, PARTS, publicName } from "../desk/defined-names";
import { familyName } from "../format";
import { columnLetters } from "../host/references";
import { PERCENT } from "../sheets/blocks";
import { DATE_FORMAT, formatAll, type Formats, SheetWriter } from "../sheets/sheet-writer";
import type { NewSheet, SheetCell } from "../workbook";
import { expiryRows, FIT_FORMATS, fitInWords, MONEY, quoteRows, smileChart } from "./fit-tables";
import { isFreeForm } from "./parameter-lists";
import { EXAMPLE_ROWS, type References, writeExample } from "./price-example";

export interface Result {
  /** The model as it was asked for. */
  readonly name: string;
  readonly calibration: Calibration;
  readonly market: OptionChain;
  /** The range or file that the chain came from. */
  readonly source: string;
  /** Names and values. */
  readonly options: Grid;
}

/** Which run of which saved calibration a result is. */
interface SavedAs {
  readonly name: string;
  readonly prefix: string;
  readonly number: number;
  readonly hasMarketName: boolean;
}

/** The named ranges keep the labels that CALIBRATE and FORWARDS give, since users' formulas look those up. */
const FORMATS: Formats = {
  ...formatAll(["expiry", "valuationDate"], DATE_FORMAT),
  ...formatAll(["rate", "MAPE", "volRMSE", "insideSpread"], PERCENT),
  ...formatAll(["years", "discount", "R2"], "0.000000"),
  ...formatAll(["forward", "forwardBid", "forwardAsk", "RMSE"], MONEY),
};

const REMARKS: Readonly<Record<string, string>> = {
  model: "The model as text, for any function's model argument",
  RMSE: "Root mean square error in price",
  MAPE: "Mean error as a share of the price",
  volRMSE: "Root mean square error in volatility",
  insideSpread: "Share of prices between bid and ask",
  warning: "Any warning is also at the top of the sheet",
};

/** The quotes stand to the right of every other table, with their header in the frozen rows. */
const QUOTES_HEADER = { row: 1, column: 13 };
const CHART = { column: 6, rows: 19, columns: 6 };

function modelRows(calibration: Calibration): SheetCell[][] {
  const parameters = isFreeForm(calibration.model) ? [] : calibration.parameters;
  return calibrationTable({ ...calibration, parameters }).map(([label, value]) =>
    label in REMARKS ? [label, value, REMARKS[label]] : [label, value],
  );
}

/** An American chain's forwards are found again under the model's own premiums, and only those go with the model. */
function withSettledForwards(market: OptionChain, { exercise, carries }: Calibration): OptionChain {
  if (exercise !== "american") return market;
  const forwards = market.forwards.flatMap((row) => {
    const carry = carries.find(({ expiry }) => expiry === row.expiry);
    if (!carry) return [];
    const { rate, forward, years } = carry;
    const [forwardBid, forwardAsk] = [row.forwardBid, row.forwardAsk].map(
      (side) => side && side + forward - row.forward,
    );
    return { ...row, rate, discount: Math.exp(-rate * years), forward, forwardBid, forwardAsk };
  });
  return { ...market, forwards };
}

/** A calibration as a sheet to read and to price from. The example comes first, since that is what is copied. */
export function resultSheet(
  { name, calibration, market, source, options }: Result,
  saved?: SavedAs,
): { sheet: NewSheet; parts: References } {
  const hasSpot = market.spot !== undefined;
  const sheet = new SheetWriter();
  sheet.heading(`${saved ? `${saved.name}, run ${saved.number}: ` : ""}${name} calibrated to ${source}`);
  sheet.line(fitInWords(calibration));
  sheet.warnings(calibration.warnings);

  const names =
    saved && (Object.fromEntries(PARTS.map((part) => [part, publicName(saved.prefix, part)])) as References);
  const titled = (title: string, ...parts: Part[]): void =>
    sheet.heading(names ? `${title} (${parts.map((part) => names[part]).join(", ")} while this run is in use)` : title);
  const cell = (...row: SheetCell[]): string => {
    sheet.labelledRows([row], FORMATS);
    return `$B$${sheet.nextRow}`;
  };

  const top = sheet.reserve(2 + EXAMPLE_ROWS);
  const chart = smileChart(calibration, QUOTES_HEADER, { ...CHART, row: top.nextRow + 2 });
  titled("Model", "Model");
  const model = sheet.labelledRows(modelRows(calibration), FORMATS);
  titled("Market: a record", "Market", "Date", "Spot");
  const text = cell("market", marketOf(calibration, market), "For LEVY.OPTION. It does not follow edits to the tables");
  const date = cell("valuationDate", calibration.valuationDate);
  const spot = cell("spot", market.spot ?? "not known");
  titled("Options: a record", "Options");
  const given = sheet.labelledRows(options.length > 0 ? options.map((row) => row.map(asEntered)) : [["", ""]]);
  titled("Forwards", "Forwards");
  const forwards = sheet.table(forwardsTable(withSettledForwards(market, calibration)), FORMATS);
  sheet.heading(`Fit at each expiry. Every quote is listed from column ${columnLetters(QUOTES_HEADER.column)}`);
  sheet.table(expiryRows(calibration, hasSpot), FIT_FORMATS);

  const right = sheet.beside(QUOTES_HEADER.column);
  right.heading("The quotes that were fitted");
  const quoteTable = quoteRows(calibration);
  const quotes = right.table(quoteTable, FIT_FORMATS);

  const parts = { Market: text, Model: model, Forwards: forwards, Date: date, Spot: spot, Options: given };
  const slices = calibration.slices.map((slice) => slice.market);
  writeExample(top, {
    slices,
    hasSpot,
    isAmerican: calibration.exercise === "american",
    market: text,
    names: saved?.hasMarketName ? names : undefined,
    quotes,
  });
  return {
    sheet: {
      name: `${familyName(calibration.model)} ${spellDate(calibration.valuationDate)}`,
      blocks: sheet.blocks,
      columnWidths: [16, 14, ...Array<number>(QUOTES_HEADER.column - 2 + quoteTable[0].length).fill(13)],
      frozenRows: QUOTES_HEADER.row + 1,
      charts: [chart],
    },
    parts,
  };
}

/** A number kept as text would get Excel's warning mark. */
function asEntered(cell: Cell): SheetCell {
  const [text, number] = [String(cell), Number(cell)];
  return Number.isFinite(number) && String(number) === text ? number : text;
}
