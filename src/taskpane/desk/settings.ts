import { InputError, quote } from "../../engine/services/errors";
import type { Workbook } from "../workbook";
import { EXTENTS, type SavedCalibration } from "./saved-calibration";

const KEY = "levy.desk";
const FORMAT = 1;
/** Excel states no limit, but reads and writes all the settings at once. */
const MOST_CHARACTERS = 1_000_000;

type Test = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;
const text: Test = (value) => typeof value === "string";
const number: Test = Number.isFinite;
const index: Test = (value) => Number.isInteger(value) && Number(value) >= 0;
const oneOf =
  (...choices: readonly unknown[]): Test =>
  (value) =>
    choices.includes(value);
const listOf =
  (test: Test, fewest = 0): Test =>
  (value) =>
    Array.isArray(value) && value.length >= fewest && value.every(test);
const having =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([key, test]) => test(value[key]));

const isFile = having({ kind: oneOf("file"), name: text });
const isRange = having({
  kind: oneOf("range"),
  sheet: text,
  row: index,
  column: index,
  rows: index,
  columns: index,
  extent: oneOf(...EXTENTS),
});
const isRun = having({
  number: index,
  savedAt: (value) => typeof value === "string" && Number.isFinite(Date.parse(value)),
  sheet: text,
  asked: text,
  model: text,
  modelHash: (value) => value === undefined || text(value),
  valuationDate: index,
  spot: (value) => value === null || number(value),
  isAmerican: oneOf(undefined, true),
  source: (value) => isFile(value) || isRange(value),
  options: (value) => isObject(value) && Object.values(value).every(text),
  rmse: number,
  volRmse: number,
  quotes: index,
  fingerprint: having({ quotes: text, tails: listOf(text), columns: listOf(text), forward: number }),
});
const areSettings = having({
  format: oneOf(FORMAT),
  calibrations: listOf(having({ name: text, prefix: text, runs: listOf(isRun, 1) })),
});

function parse(stored: unknown): unknown {
  try {
    return JSON.parse(String(stored));
  } catch {
    return undefined;
  }
}

/** Throws for settings that it does not understand. Every write follows a read, so those are never overwritten. */
export async function readSettings(workbook: Workbook): Promise<readonly SavedCalibration[]> {
  const stored = await workbook.setting(KEY);
  if (stored === undefined) return [];
  const settings = parse(stored);
  if (areSettings(settings)) return (settings as { calibrations: SavedCalibration[] }).calibrations;
  const format = isObject(settings) ? settings.format : undefined;
  const problem =
    typeof format === "number" && format > FORMAT
      ? `${quote("format", format)}: a later version of Lévy saved this workbook's calibrations. Update the add-in to use them.`
      : "This workbook's saved calibrations are damaged. Open an earlier copy of it, or save the run in another workbook.";
  throw new InputError(`${problem} They have been left as they are, and formulas still calculate.`);
}

/** Gives the number of runs that left the log to keep it within its size: the oldest of the longest logs. */
export async function writeSettings(workbook: Workbook, calibrations: readonly SavedCalibration[]): Promise<number> {
  const kept = calibrations.map((calibration) => ({ ...calibration, runs: [...calibration.runs] }));
  const spell = (): string => JSON.stringify({ format: FORMAT, calibrations: kept });
  let dropped = 0;
  for (let excess = spell().length - MOST_CHARACTERS; excess > 0; dropped++) {
    const { runs } = kept.reduce((longest, other) => (other.runs.length > longest.runs.length ? other : longest));
    if (runs.length === 1) break;
    excess -= JSON.stringify(runs.shift()).length;
  }
  const settings = spell();
  // One run that could not be read back would lock every other away.
  if (!areSettings(JSON.parse(settings))) throw new Error("The run has a figure that cannot be saved.");
  await workbook.saveSetting(KEY, settings);
  return dropped;
}

export function noSuchCalibration(name: string): InputError {
  return new InputError(`${quote("name", name)}: this workbook no longer has this calibration. Save it again.`);
}
