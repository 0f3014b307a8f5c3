import type { Cell, Grid } from "../../engine/services/cells";
import { at, formula, heading, title } from "../sheets/blocks";
import type { Area, NewSheet } from "../workbook";
import { DATA_BLOCKS, RANGES, SPOT } from "./check-data";
import { FUNCTION_CHECKS, MODEL } from "./function-checks";

/** Rows as the sheet numbers them. */
const FUNCTIONS_ROW = 5;
const PROBES_ROW = FUNCTIONS_ROW + FUNCTION_CHECKS.length + 2;
const SPILL_WIDTH = 3;

/** Stands in place of a formula that Excel would not take. */
export const REFUSED = "refused by Excel";

export const PASSED_ON = "passed on";

const put = (strike: string | number, rate: string | number): string =>
  `LEVY.PUT(${MODEL}, ${SPOT}, ${strike}, 1, ${rate})`;

const PROBES = {
  spill: ["A row of three prices spills", `=${put(`{${SPOT},${SPOT},${SPOT}}`, 0)}`],
  spillReference: ["Its width, by a # reference", `=COLUMNS(B${PROBES_ROW}#)`],
  badCell: ["Only the middle is an error", `=${put(RANGES.strikesWithText, 0)}`],
  errorInput: ["The same, from an error", `=${put(RANGES.strikesWithError, 0)}`],
  blank: ["A blank cell arrives as", `=IF(${put(SPOT, RANGES.blank)} = "", "blank", "zero")`],
  blankInRange: ["And within a range as", `=IF(INDEX(${put(SPOT, RANGES.zeroAndBlank)}, 1, 2) = "", "blank", "zero")`],
  blankParameter: ["A blank theta is an error", `=LEVY.MODEL("VG", 0.12, 0.2, ${RANGES.blank})`],
  notAvailable: ["An #N/A strike is", `=IFNA(${put(RANGES.notAvailable, 0)}, "${PASSED_ON}")`],
  // Each of these puts is worth 1 at its expiry.
  largeArgument: ["Cells in a large argument", `=SUM(LEVY.PUT(${MODEL}, ${SPOT}, ${RANGES.manyStrikes}, 0, 0))`],
  date: ["Serial of 5 January 2026", "=DATE(2026, 1, 5) + 0"],
} as const;

export type ProbeName = keyof typeof PROBES;

/** What the sheet shows: a cell for each function, and a row of cells for each probe. */
export interface Readings {
  readonly functions: Readonly<Record<string, Cell>>;
  readonly probes: Readonly<Record<ProbeName, readonly Cell[]>>;
}

export function checkSheet(refused: readonly string[]): NewSheet {
  const functions = FUNCTION_CHECKS.map((check) => [
    `LEVY.${check.name}`,
    refused.includes(check.name) ? REFUSED : formula(check.formula),
    check.expected,
  ]);
  const probes = Object.values(PROBES).map(([label, text]) => [label, formula(text)]);
  return {
    name: "Installation check",
    columnWidths: [28, 24, 24, 12, 3, 3, 12],
    blocks: [
      ...title(
        "Installation check",
        "The pane reports on these cells. Some errors are meant. Delete the sheet when done.",
      ),
      ...DATA_BLOCKS,
      heading(`A${FUNCTIONS_ROW - 1}`, "Function", "Gives", "Should give"),
      at(`A${FUNCTIONS_ROW}`, functions),
      heading(`A${PROBES_ROW - 1}`, "Probe"),
      at(`A${PROBES_ROW}`, probes),
    ],
  };
}

export function resultsArea(sheet: string): Area {
  const rows = PROBES_ROW - FUNCTIONS_ROW + Object.keys(PROBES).length;
  return { sheet, row: FUNCTIONS_ROW - 1, column: 1, rows, columns: SPILL_WIDTH };
}

/** From the cells of `resultsArea`. */
export function readingsOf(grid: Grid): Readings {
  const probes = Object.keys(PROBES).map((name, index) => [name, grid[PROBES_ROW - FUNCTIONS_ROW + index]]);
  return {
    functions: Object.fromEntries(FUNCTION_CHECKS.map(({ name }, index) => [name, grid[index][0]])),
    probes: Object.fromEntries(probes),
  };
}
