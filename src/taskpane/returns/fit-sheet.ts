import { cumulative, LEVY_FAMILIES, REPORT_ROWS } from "../../engine/services/returns";
import type { Ranked } from "../comparison/run-each-model";
import { familyName } from "../format";
import { columnLetters } from "../host/references";
import { formula, warningOf } from "../sheets/blocks";
import { formatAll, type Formats, SheetWriter } from "../sheets/sheet-writer";
import type { Block, NewSheet, SheetCell } from "../workbook";
import type { FitRun, NamedFit } from "./compare-fits";

interface FitToWrite {
  readonly run: FitRun;
  readonly comparison: Ranked<NamedFit>;
  readonly fit: NamedFit;
}

/** Where the formulas find what they need. */
interface Places {
  readonly model: string;
  readonly normal: string;
  readonly periodsPerYear: string;
  readonly returns: string;
  /** The first cumulative return, which is 0. */
  readonly origin: string;
}

/** The returns stand to the right of every table. */
const DATA_COLUMN = 9;
/** Room for the model with most parameters, its text and its drift, so that any other can be typed in. */
const FIT_ROWS = Math.max(...LEVY_FAMILIES.map(({ parameters }) => parameters.length)) + 2 + REPORT_ROWS;
const RISK_COLUMNS = ["VaR", "Historical VaR", "Normal VaR", "CVaR", "Historical CVaR", "Normal CVaR"];
const RISK_INPUTS = ["Periods", "Confidence"];
const FORMATS: Formats = {
  ...formatAll(RISK_COLUMNS, "0.00%"),
  ...formatAll(["Log-likelihood", "AIC", "BIC", "Expected"], "0.0"),
  ...formatAll(["p-value", "Normal p-value"], "0.000"),
  Confidence: "0.0%",
  KS: "0.0000",
  Wasserstein: "0.000000",
};

/** A fit as a sheet in which the returns feed FIT, and FIT feeds the risk figures. */
export function fitSheet({ run: { series, method }, comparison, fit }: FitToWrite): NewSheet {
  const { returns, periodsPerYear, source } = series;
  const sheet = new SheetWriter();
  sheet.heading(`Models fitted to ${source}`);
  const top = sheet.reserve(1);
  sheet.heading("Loss of log return: change the periods or the confidence");
  const risks = sheet.reserve(1 + fit.risks.length);
  sheet.heading("Breaches of one period's VaR in these returns, with Kupiec's test");
  const backtests = sheet.reserve(1 + fit.backtests.length);

  sheet.heading("Settings: change one, and all but the comparison follows");
  const [asked, methodCell, periods, normal] = [1, 2, 3, 4].map((row) => `$B$${sheet.nextRow + row}`);
  const [returnLetter, sumLetter] = [DATA_COLUMN, DATA_COLUMN + 1].map(columnLetters);
  const data = `$${returnLetter}$5:$${returnLetter}$${returns.length + 4}`;
  const settings = [
    ["Model", fit.name],
    ["Method", method],
    ["Periods a year", periodsPerYear],
  ];
  sheet.labelledRows(settings, FORMATS, "input");
  sheet.labelledRows([
    [
      "Normal law",
      formula(`=LEVY.MODEL("BS",STDEVP(${data})*SQRT(${periods}),(AVERAGE(${data})+VARP(${data})/2)*${periods})`),
    ],
  ]);

  sheet.heading("Fit: values and standard errors");
  const model = `$B$${sheet.nextRow + 1}`;
  top.line(warningOf(`$A$${sheet.nextRow + 1}:$B$${sheet.nextRow + FIT_ROWS}`), "warning");
  sheet.reserve(FIT_ROWS).labelledRows([[formula(`=LEVY.FIT(${asked},${data},${methodCell},${periods})`)]]);
  sheet.heading(`Comparison when written, best first by ${comparison.rankedBy}`);
  sheet.table(comparisonRows(comparison), FORMATS);

  const places = { model, normal, periodsPerYear: periods, returns: data, origin: `$${sumLetter}$4` };
  risks.table(riskRows(fit, risks.nextRow + 2, places), FORMATS, RISK_INPUTS);
  backtests.table(backtestRows(fit, backtests.nextRow + 2, places), FORMATS, RISK_INPUTS);
  return {
    name: `${familyName(fit.model)} fit`,
    blocks: [...sheet.blocks, ...dataBlocks(returns)],
    columnWidths: [20, ...Array<number>(7).fill(16), 3, 12, 12],
    frozenRows: 3,
  };
}

function dataBlocks(returns: readonly number[]): Block[] {
  const cells = cumulative(returns).map((sum, i) => [i === 0 ? "" : returns[i - 1], sum]);
  return [
    { row: 2, column: DATA_COLUMN, cells: [["Log return", "Cumulative"]], bold: true, isRightAligned: true },
    { row: 3, column: DATA_COLUMN, cells, numberFormat: "0.000000" },
  ];
}

/** `top` is the first row's number. The historical figures are the engine's, in Excel's own functions. */
function riskRows({ risks }: NamedFit, top: number, places: Places): SheetCell[][] {
  const { model, normal, periodsPerYear, returns, origin } = places;
  const rows = risks.map((risk, i) => {
    const [periods, confidence, historical] = ["A", "B", "D"].map((letter) => `$${letter}${top + i}`);
    const measure = (name: string, law: string): SheetCell =>
      formula(`=LEVY.${name}(${law},${confidence},${periods}/${periodsPerYear})`);
    const runs = `(ROWS(${returns})+1-${periods})`;
    const losses = `(OFFSET(${origin},0,0,${runs},1)-OFFSET(${origin},${periods},0,${runs},1))`;
    const expected = `ROUND(${runs}*(1-${confidence}),7)`;
    const excess = `SUMPRODUCT((${losses}>${historical})*(${losses}-${historical}))`;
    return [
      risk.periods,
      risk.confidence,
      measure("VAR", model),
      formula(`=IF(${expected}<1,"",LARGE(${losses},INT(${expected})+1))`),
      measure("VAR", normal),
      measure("CVAR", model),
      formula(`=IF(${expected}<1,"",${historical}+${excess}/${expected})`),
      measure("CVAR", normal),
    ];
  });
  return [[...RISK_INPUTS, ...RISK_COLUMNS], ...rows];
}

function backtestRows({ backtests }: NamedFit, top: number, places: Places): SheetCell[][] {
  const { model, normal, periodsPerYear, returns } = places;
  const rows = backtests.map(({ confidence }, i) => {
    const cell = (letter: string): string => `$${letter}${top + i}`;
    const [count, expected] = [`ROWS(${returns})`, cell("B")];
    const part = (seen: string, due: string): string => `IF(${seen}=0,0,${seen}*LN(${seen}/${due}))`;
    const test = (law: string, limit: string, breaches: string): SheetCell[] => {
      const ratio = `2*(${part(breaches, expected)}+${part(`(${count}-${breaches})`, `(${count}-${expected})`)})`;
      return [
        formula(`=LEVY.VAR(${law},${cell("A")},1/${periodsPerYear})`),
        formula(`=SUMPRODUCT((${returns}<-${limit})*1)`),
        formula(`=CHIDIST(ABS(${ratio}),1)`),
      ];
    };
    return [
      confidence,
      formula(`=${count}*(1-${cell("A")})`),
      ...test(model, cell("C"), cell("D")),
      ...test(normal, cell("F"), cell("G")),
    ];
  });
  return [
    ["Confidence", "Expected", "VaR", "Breaches", "p-value", "Normal VaR", "Normal breaches", "Normal p-value"],
    ...rows,
  ];
}

function comparisonRows({ fits }: Ranked<NamedFit>): SheetCell[][] {
  const rows = fits.map(({ name, logLikelihood, aic, bic, ks, wasserstein, model, warnings }) =>
    [name, logLikelihood, aic, bic, ks, wasserstein, model, warnings.join(" ")].map((value) => value ?? ""),
  );
  return [["Model", "Log-likelihood", "AIC", "BIC", "KS", "Wasserstein", "Fitted", "Warning"], ...rows];
}
