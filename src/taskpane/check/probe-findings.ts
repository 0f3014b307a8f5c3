import type { Cell } from "../../engine/services/cells";
import { DAYS_1900_TO_1904 } from "../../engine/services/dates";
import { LARGE_CELLS, TODAY } from "./check-data";
import { PASSED_ON, type Readings } from "./check-sheet";
import { type Finding, isError, isNear, spellCell } from "./finding";
import { OPTION_PRICE } from "./function-checks";

/** What a long job did: ran in a Worker, ran on the pane's own thread, or never ended. */
export type WorkerOutcome = "worker" | "thread" | "silent";

type Probes = Readings["probes"];
type Outcome = readonly [verdict: Finding["verdict"], text: string];

const isPrice = (cell: Cell): boolean => isNear(cell, OPTION_PRICE, 1e-8);
const unsettled = (cell: Cell): Outcome => [
  "caution",
  `Not settled: the probe gave ${spellCell(cell)}. Put right what failed above, then check again.`,
];

function spilling({ spill, spillReference: [width] }: Probes): Outcome {
  if (spill.every(isPrice))
    return width === spill.length
      ? ["pass", "A result of many cells spills, and a reference such as A1# finds it."]
      : ["caution", "Results spill, but a reference such as A1# does not find them. Give the whole range instead."];
  if (isPrice(spill[0]))
    return ["fail", "Only the first cell of a result appears. Use Excel 2021, Microsoft 365 or Excel on the web."];
  if (spill[0] === "#SPILL!")
    return ["fail", "The result had no room (#SPILL!). Clear the cells to its right, and read the sheet again."];
  return unsettled(spill[0]);
}

function cellErrors({ spill, badCell, errorInput }: Probes): Outcome {
  if (!spill.every(isPrice)) return unsettled(badCell[0]);
  const rows = [badCell, errorInput];
  if (rows.some(([first, middle]) => isPrice(first) && !isError(middle)))
    return [
      "fail",
      "A bad input does not show as an error within a spilled result, so it could pass for a value. Update Excel. Until then, give each cell a formula of its own.",
    ];
  return rows.every(([first, , last]) => isPrice(first) && isPrice(last))
    ? ["pass", "A bad input gives an error in its own place, and the rest of the result stands."]
    : ["caution", "One bad input turns a whole spilled result into an error. Mend that input, or update Excel."];
}

function blankCells({ blank: [alone], blankInRange: [inRange] }: Probes): Outcome {
  const odd = [alone, inRange].find((cell) => cell !== "blank" && cell !== "zero");
  if (odd !== undefined) return unsettled(odd);
  if (alone === "blank" && inRange === "blank") return ["pass", "A blank input gives an empty result, not a price."];
  const where = alone === inRange ? "" : alone === "zero" ? " given alone" : " within a range";
  return [
    "caution",
    `This Excel sends a blank cell${where} as 0, so a missing rate is priced as 0%. Fill in every input, or guard the formula with IF(A1="", "", …).`,
  ];
}

function blankParameters({ blankParameter: [model] }: Probes): Outcome {
  if (model === "#VALUE!") return ["pass", "LEVY.MODEL refuses a parameter that is blank."];
  if (!String(model).startsWith("VG(")) return unsettled(model);
  return [
    "caution",
    "This Excel sends a blank parameter to LEVY.MODEL as 0, which gives another model and no error. Fill in every parameter, and read the model's text before you price from it.",
  ];
}

function errorArguments({ notAvailable: [result] }: Probes): Outcome {
  if (result === PASSED_ON) return ["pass", "An #N/A input gives #N/A, so IFNA and ISNA work."];
  if (result === "#VALUE!")
    return ["caution", "An #N/A input gives #VALUE!, which IFNA and ISNA miss. Test the input, or use IFERROR."];
  if (typeof result !== "number") return unsettled(result);
  return ["fail", 'An #N/A input was priced as a number. Update Excel. Until then, guard with IF(ISNA(A1), "", …).'];
}

function largeArguments({ largeArgument: [count] }: Probes): Outcome {
  const range = `A range of ${LARGE_CELLS.toLocaleString("en-US")} cells`;
  const remedy = "Take a large chain through the pane, which reads it in parts, or use desktop Excel.";
  if (isNear(count, LARGE_CELLS, 1e-6)) return ["pass", `${range} reaches a function whole.`];
  if (typeof count === "number")
    return ["fail", `${range} was cut short with no error, so a formula may use part of a chain. ${remedy}`];
  if (count !== "#CALC!" && count !== "#VALUE!") return unsettled(count);
  return ["caution", `${range} gives ${count} in this Excel. Give a formula fewer rows. ${remedy}`];
}

function dates({ date: [serial] }: Probes): Outcome {
  if (serial === TODAY) return ["pass", "This workbook counts dates from 1900, as the add-in does."];
  if (serial !== TODAY - DAYS_1900_TO_1904) return unsettled(serial);
  return [
    "fail",
    "This workbook uses the 1904 date system. Its date cells are read four years early, so times to expiry are wrong where they meet dates in text. Work in a new workbook with “Use 1904 date system” off.",
  ];
}

const WORKER_OUTCOMES: Record<WorkerOutcome, Outcome> = {
  worker: ["pass", "Long jobs run in the background."],
  thread: [
    "caution",
    "No Worker could start, so long jobs share the pane's thread. Results are the same, but the pane is slower meanwhile. Ask whoever hosts the add-in whether worker.js is served.",
  ],
  silent: ["fail", "A short job never answered, so calibrations may stay at #BUSY!. Restart Excel and check again."],
};

/** How this Excel behaves where versions differ. */
export function probeFindings({ probes }: Readings, worker: WorkerOutcome): Finding[] {
  const outcomes = {
    Spilling: spilling(probes),
    "Errors in single cells": cellErrors(probes),
    "Blank cells": blankCells(probes),
    "Blank parameters": blankParameters(probes),
    "Errors as inputs": errorArguments(probes),
    "Large ranges": largeArguments(probes),
    Dates: dates(probes),
    Workers: WORKER_OUTCOMES[worker],
  };
  return Object.entries(outcomes).map(([topic, [verdict, text]]) => ({ topic, verdict, text }));
}
