import { type Calibration, calibrationTable } from "../../engine/services/calibrations";
import type { Cell, Grid } from "../../engine/services/cells";
import { forwardsTable, type OptionChain } from "../../engine/services/chains";
import { spellDate } from "../../engine/services/dates";
import { type Part, PARTS, publicName } from "../desk/defined-names";
import { familyName } from "../format";
import { DATE_FORMAT, formatAll, type Formats, SheetWriter } from "../sheets/sheet-writer";
import type { NewSheet, SheetCell } from "../workbook";
import { isFreeForm } from "./parameter-lists";
import { EXAMPLE_ROWS, exampleHeading, exampleRows, type References } from "./price-example";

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
}

const PERCENT = "0.00%";
const PRICE = "#,##0.0000";
const FORMATS: Formats = {
  ...formatAll(["expiry", "valuationDate"], DATE_FORMAT),
  ...formatAll(["spotMove", "rate", "MAPE", "volRMSE", "insideSpread", "impliedVol", "modelVol"], PERCENT),
  ...formatAll(["years", "discount", "R2"], "0.000000"),
  ...formatAll(["forward", "forwardBid", "forwardAsk", "call", "put", "RMSE", "modelPrice", "error"], PRICE),
};

/** A calibration as a sheet to read and to price from. The example comes first, since that is what is copied. */
export function resultSheet(
  { name, calibration, market, source, options }: Result,
  saved?: SavedAs,
): { sheet: NewSheet; parts: References } {
  const sheet = new SheetWriter();
  sheet.heading(`${saved ? `${saved.name}, run ${saved.number}: ` : ""}${name} calibrated to ${source}`);
  sheet.warnings(calibration.warnings);

  const names =
    saved && (Object.fromEntries(PARTS.map((part) => [part, publicName(saved.prefix, part)])) as References);
  const titled = (title: string, ...parts: Part[]): void =>
    sheet.heading(names ? `${title} (${parts.map((part) => names[part]).join(", ")} while this run is in use)` : title);
  const cell = (label: string, value: SheetCell): string => {
    sheet.labelledRows([[label, value]], FORMATS);
    return `$B$${sheet.nextRow}`;
  };

  const top = sheet.reserve(2 + EXAMPLE_ROWS);
  titled("Model", "Model");
  const parameters = isFreeForm(calibration.model) ? [] : calibration.parameters;
  const model = sheet.labelledRows(calibrationTable({ ...calibration, parameters }), FORMATS);
  titled("Market of the quotes: a record, not an input", "Date", "Spot");
  const date = cell("valuationDate", calibration.valuationDate);
  const spot = cell("spot", market.spot ?? "not known");
  titled("Options: a record, not an input", "Options");
  const given = sheet.labelledRows(options.length > 0 ? options.map((row) => row.map(asEntered)) : [["", ""]]);
  titled("Forwards", "Forwards");
  const forwards = sheet.table(forwardsTable(market), FORMATS);
  sheet.heading("Fit per expiry");
  sheet.table(expiryRows(calibration), FORMATS);
  sheet.heading("Quotes");
  const quotes = sheet.table(quoteRows(calibration), FORMATS);
  const parts = { Model: model, Forwards: forwards, Date: date, Spot: spot, Options: given };
  const slices = calibration.slices.map((slice) => slice.market);
  const example = { slices, hasSpot: market.spot !== undefined, own: parts, names, quotes };
  top.heading(exampleHeading(example));
  top.labelledRows(exampleRows(example, top.nextRow + 1), FORMATS);

  const columnWidths = [16, 14, ...Array<number>(7).fill(12), 20];
  return {
    sheet: {
      name: `${familyName(calibration.model)} ${spellDate(calibration.valuationDate)}`,
      blocks: sheet.blocks,
      columnWidths,
    },
    parts,
  };
}

/** A number kept as text would get Excel's warning mark. */
function asEntered(cell: Cell): SheetCell {
  const [text, number] = [String(cell), Number(cell)];
  return Number.isFinite(number) && String(number) === text ? number : text;
}

function expiryRows({ slices }: Calibration): SheetCell[][] {
  const rows = slices.map(({ market, errors }) => [
    market.expiry,
    market.years,
    market.quotes.length,
    errors.rmse,
    errors.mape,
    errors.volRmse,
    errors.insideSpread,
  ]);
  return [["expiry", "years", "quotes", "RMSE", "MAPE", "volRMSE", "insideSpread"], ...rows];
}

function quoteRows({ slices }: Calibration): SheetCell[][] {
  const rows = slices.flatMap(({ market: { expiry, quotes }, prices, impliedVols }) =>
    quotes.map(({ type, strike, bid, ask, mid, impliedVol }, index) => [
      expiry,
      type,
      strike,
      bid,
      ask,
      mid,
      prices[index],
      prices[index] - mid,
      impliedVol,
      impliedVols[index],
    ]),
  );
  return [["expiry", "type", "strike", "bid", "ask", "mid", "modelPrice", "error", "impliedVol", "modelVol"], ...rows];
}
