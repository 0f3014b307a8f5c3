import { spellDate } from "../../engine/tables/calendar";
import type { Block, NewSheet, SheetCell } from "../../taskpane/workbook";
import { SYNTHETIC_MARKET, syntheticChain } from "./synthetic-chain";

const DATE = "yyyy-mm-dd";
const PRICE = "0.0000";
const PERCENT = "0.00%";

const formula = (text: string): SheetCell => ({ formula: text });

/** A block whose first cell has this address, in columns A to Z. */
function at(address: string, cells: Block["cells"], format?: Pick<Block, "bold" | "numberFormat">): Block {
  return { row: Number(address.slice(1)) - 1, column: address.charCodeAt(0) - "A".charCodeAt(0), cells, ...format };
}

const heading = (address: string, ...cells: SheetCell[]): Block => at(address, [cells], { bold: true });

/** A formula, with the cells that it spills into formatted. */
function spill(address: string, text: string, rows: number, columns: number, numberFormat: string): Block[] {
  const blanks = Array.from({ length: rows }, () => Array<SheetCell>(columns).fill(""));
  return [at(address, blanks, { numberFormat }), at(address, [[formula(text)]])];
}

function pricingSheet(): NewSheet {
  const strikes = [[80], [90], [95], [100], [105], [110], [120]];
  return {
    name: "Pricing",
    columnWidths: [22, 12, 12, 12, 12, 12],
    blocks: [
      heading("A1", "Lévy for Excel"),
      at("A2", [
        [
          "Change an input, or select a result to see its formula. To calibrate, open the Chain sheet and use the pane.",
        ],
      ]),
      heading("A4", "Inputs"),
      at("A5", [
        ["Model", "VG(sigma=0.12, nu=0.2, theta=-0.14)"],
        ["Spot", 100],
        ["Strike", 100],
        ["Years", 0.5],
      ]),
      at(
        "A9",
        [
          ["Rate", 0.04],
          ["Dividend yield", 0.01],
        ],
        { numberFormat: PERCENT },
      ),
      heading("A12", "One option"),
      at(
        "A13",
        [
          ["Call", formula("=LEVY.CALL(B5, B6, B7, B8, B9, B10)")],
          ["Put", formula("=LEVY.PUT(B5, B6, B7, B8, B9, B10)")],
        ],
        { numberFormat: PRICE },
      ),
      at("A15", [["Implied volatility", formula('=LEVY.IMPVOL(B13, "call", B6, B7, B8, B9, B10)')]], {
        numberFormat: PERCENT,
      }),
      heading("D12", "Holding the stock for ten days"),
      at(
        "D13",
        [
          ["99% VaR", formula("=LEVY.VAR(B5, 0.99, 10/252, B6)")],
          ["99% CVaR", formula("=LEVY.CVAR(B5, 0.99, 10/252, B6)")],
        ],
        { numberFormat: PRICE },
      ),
      heading("A17", "Implied volatilities, from the one formula in B19"),
      heading("A18", "Strike \\ years", 0.1, 0.25, 0.5, 1, 2),
      at("A19", strikes, { bold: true }),
      ...spill("B19", "=LEVY.SMILE(B5, B6, A19:A25, B18:F18, B9, B10)", strikes.length, 5, PERCENT),
    ],
  };
}

const CHAIN_TITLE = [
  [`SYNTHETIC quotes, not market data: generated from ${SYNTHETIC_MARKET.model}`],
  [`Valuation date: ${spellDate(SYNTHETIC_MARKET.valuationDate)}`, "", `Spot: ${SYNTHETIC_MARKET.spot}`],
  ["expiry", "type", "strike", "bid", "ask"],
];

function chainSheet(quotes: Block["cells"]): NewSheet {
  return {
    name: "Chain",
    columnWidths: [13, 11, 11, 11, 11],
    blocks: [
      at("A1", CHAIN_TITLE, { bold: true }),
      at(
        "A4",
        quotes.map((row) => row.slice(0, 1)),
        { numberFormat: DATE },
      ),
      at(
        "B4",
        quotes.map((row) => row.slice(1, 3)),
      ),
      at(
        "D4",
        quotes.map((row) => row.slice(3)),
        { numberFormat: "0.00" },
      ),
    ],
  };
}

function calibrationSheet(quotes: Block["cells"]): NewSheet {
  const chain = `Chain!A1:E${CHAIN_TITLE.length + quotes.length}`;
  const expiries = new Set(quotes.map(([expiry]) => expiry)).size;
  return {
    name: "Calibration",
    columnWidths: [25, 14, 12, 12, 12, 12, 12],
    blocks: [
      heading("A1", "The synthetic chain, by formulas alone"),
      heading("A3", "Forwards"),
      ...spill("A4", `=LEVY.FORWARDS(${chain})`, expiries + 1, 1, DATE),
      at("A12", [
        ["Model: try VG or MERTON", "NIG"],
        ["Strike", SYNTHETIC_MARKET.spot],
        ["Call on the last expiry", formula("=LEVY.CALL(A17#, E10, B13, B10, D10, D10)")],
      ]),
      heading("A16", "Calibration"),
      at("A17", [[formula(`=LEVY.CALIBRATE(B12, ${chain})`)]]),
    ],
  };
}

/** The workbook that the playground opens with, in order. */
export function sampleSheets(): NewSheet[] {
  const quotes = syntheticChain();
  return [
    pricingSheet(),
    chainSheet(quotes),
    calibrationSheet(quotes),
    { name: "Your data", columnWidths: [], blocks: [] },
  ];
}
