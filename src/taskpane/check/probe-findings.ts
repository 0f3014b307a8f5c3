import type { Cell } from "../../engine/services/cells";
import { DAYS_1900_TO_1904 } from "../../engine/services/dates";
import { TODAY } from "./check-data";
import type { Readings } from "./check-sheet";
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
    Dates: dates(probes),
    Workers: WORKER_OUTCOMES[worker],
  };
  return Object.entries(outcomes).map(([topic, [verdict, text]]) => ({ topic, verdict, text }));
}
