// The live formulas at the top of a calibration's sheet.
import type { Slice } from "../../engine/services/chains";
import type { Part } from "../desk/defined-names";
import { formula } from "../sheets/blocks";
import type { SheetCell } from "../workbook";
import { nearestExpiry } from "./nearest-expiry";

/** How a formula refers to each part of a run. */
export type References = Readonly<Record<Part, string>>;

export interface Example {
  readonly slices: readonly Slice[];
  readonly hasSpot: boolean;
  /** This sheet's own cells. */
  readonly own: References;
  /** The defined names of a saved calibration, which may since have moved to another run. */
  readonly names: References | undefined;
  /** The table of quotes, whose first columns are expiry, type, strike, bid and ask. */
  readonly quotes: string;
}

const LABELS = ["expiry", "strike", "valuationDate", "spot", "years", "forward", "rate", "call", "put"] as const;
export const EXAMPLE_ROWS = LABELS.length;

const isInUse = ({ own, names }: Example): string[] =>
  names ? [`INDEX(${names.Model},1,2)=INDEX(${own.Model},1,2)`, `${names.Date}=${own.Date}`] : [];

/** Says whose prices they are, which a refresh or a restore changes. */
export function exampleHeading(example: Example): SheetCell {
  const invitation = `change the expiry, the strike or the ${example.hasSpot ? "spot" : "spot's move"}`;
  if (!example.names) return `Price an option: ${invitation}`;
  const { Date: date } = example.names;
  const titleInUse = `OFFSET(${date},1-ROW(${date}),1-COLUMN(${date}))`;
  return formula(
    `=IF(AND(${isInUse(example)}),"Price an option from this run, which is in use: ${invitation}",` +
      `"These prices are NOT from this run, but from the one in use. "&${titleInUse})`,
  );
}

/** `top` is the first row's number. */
export function exampleRows(example: Example, top: number): SheetCell[][] {
  const { slices, hasSpot, own, names, quotes } = example;
  const parts = names ?? own;
  const [expiry, strike, today, spot, years, forward, rate] = LABELS.map((_, row) => `B${top + row}`);
  const slice = nearestExpiry(slices);
  const nearForward = slice.quotes.find((quote) => quote.strike >= slice.forward) ?? slice.quotes.at(-1)!;

  const curve = (what: string): string =>
    `LEVY.CURVE(${parts.Forwards},${years},"${what}"${hasSpot ? `,${parts.Spot}` : ""})`;
  // A forward is priced as a spot whose dividend yield equals the rate.
  const price = (type: string): SheetCell =>
    formula(`=LEVY.${type.toUpperCase()}(${parts.Model},${forward},${strike},${years},${rate},${rate})`);

  function quoted(type: string): SheetCell {
    const column = (number: number): string => `INDEX(${quotes},0,${number})`;
    const match = `${column(1)},${expiry},${column(2)},"${type}",${column(3)},${strike}`;
    const side = (number: number): string => `ROUND(SUMIFS(${column(number)},${match}),6)`;
    const isUnmoved = [...isInUse(example), `${today}=${own.Date}`, `${spot}=${hasSpot ? own.Spot : 0}`];
    return formula(`=IF(AND(${isUnmoved},COUNTIFS(${match})=1),"quoted at "&${side(4)}&" / "&${side(5)},"")`);
  }

  return [
    ["expiry", slice.expiry],
    ["strike", nearForward.strike],
    ["valuationDate", formula(`=${parts.Date}`)],
    hasSpot ? ["spot", formula(`=${parts.Spot}`)] : ["spotMove", 0],
    ["years", formula(`=(${expiry}-${today})/365`)],
    ["forward", formula(`=${curve("forward")}*${hasSpot ? `${spot}/${parts.Spot}` : `(1+${spot})`}`)],
    ["rate", formula(`=${curve("rate")}`)],
    ...["call", "put"].map((type) => [type, price(type), quoted(type)]),
  ];
}
