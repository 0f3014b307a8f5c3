import { columnLetters } from "../host/references";
import { writeMarket, writeTitle } from "../market/market-rows";
import type { PaneMarket } from "../market/pane-market";
import { at, column, formatted, formula, headers, inputs, PERCENT } from "../sheets/blocks";
import { SheetWriter } from "../sheets/sheet-writer";
import type { NewSheet } from "../workbook";
import { AT_THE_MONEY, CALL, PUT, STRIKES } from "./axes";

/** The grid as one OPTION formula, with the risk reversals and butterflies beside it. */
export function surfaceSheet(market: PaneMarket, tenors: readonly string[]): NewSheet {
  const sheet = new SheetWriter();
  writeTitle(sheet, "Volatilities", market);
  const top = sheet.reserve(3 + tenors.length);
  const cell = writeMarket(sheet, market);
  top.heading("By delta, then by share of the spot");

  const header = top.nextRow + 1;
  const [first, last] = [header + 1, header + tenors.length];
  const [put, middle, call, end, beside] = [PUT, AT_THE_MONEY, CALL, STRIKES.length - 1, STRIKES.length].map((i) =>
    columnLetters(1 + i),
  );
  const shapes = tenors
    .map((_, i) => first + i)
    .map((row) => [formula(`=${call}${row}-${put}${row}`), formula(`=(${call}${row}+${put}${row})/2-${middle}${row}`)]);
  sheet.blocks.push(
    { ...inputs(`B${header}`, [STRIKES]), isRightAligned: true },
    inputs(`A${first}`, column(tenors)),
    formatted(`B${first}`, tenors.length, STRIKES.length, PERCENT),
    at(
      `B${first}`,
      [[formula(`=LEVY.OPTION(${cell},"call",B${header}:${end}${header},A${first}:A${last},"vol")`)]],
      PERCENT,
    ),
    headers(`${beside}${header}`, "Risk reversal", "Butterfly"),
    at(`${beside}${first}`, shapes, PERCENT),
  );
  return { name: "Surface", blocks: sheet.blocks, columnWidths: [15, ...STRIKES.map(() => 11), 14, 11], frozenRows: 1 };
}
