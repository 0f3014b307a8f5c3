import { formula, warningOf } from "../sheets/blocks";
import { DATE_FORMAT, type SheetWriter } from "../sheets/sheet-writer";
import type { PaneMarket } from "./pane-market";

/** Writes the market, with its spot as an input, and gives the cell for formulas to price from. */
export function writeMarket(sheet: SheetWriter, { source: { text, definedName }, spot }: PaneMarket): string {
  sheet.heading("Market");
  const [spotCell, , own, moved] = [1, 2, 3, 4].map((row) => `$B$${sheet.nextRow + row}`);
  const stated = (label: string): string => `=VLOOKUP("${label}",LEVY.PARAMS(${own}),2,FALSE)`;
  sheet.labelledRows(
    [["Spot", spot ?? formula(stated("spot")), "Type a price, or point it at a live one"]],
    {},
    "input",
  );
  const rows = [
    ["Valuation date", formula(stated("valuationDate"))],
    definedName
      ? ["Market", formula(`=${definedName}`), `${definedName}, which follows each refresh`]
      : ["Market", text, "As text"],
    ["At this spot", formula(`=LEVY.MOVE(${own},${spotCell})`), "The formulas price from this cell"],
  ];
  sheet.labelledRows(rows, { "Valuation date": DATE_FORMAT });
  return moved;
}

/** A sheet's title, and the market's warning. A saved market's is read afresh, since a refresh changes it. */
export function writeTitle(sheet: SheetWriter, title: string, { source, parsed }: PaneMarket): void {
  sheet.heading(`${title} on ${source.name}`);
  if (source.definedName) sheet.line(warningOf(`LEVY.PARAMS(${source.definedName})`), "warning");
  else sheet.warnings(parsed.warning ? [parsed.warning] : []);
}
