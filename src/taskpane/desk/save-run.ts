// A run is written whole to a new sheet, then the names move to it, then it enters the log. Each step undoes those
// before it if it fails, and none touches an existing cell.
import { spellDate } from "../../engine/services/dates";
import { check } from "../../engine/services/errors";
import { optionRows } from "../chain/request-of";
import { resultSheet } from "../chain/result-sheet";
import { onSheet } from "../host/references";
import { messageOf } from "../message-of";
import type { Workbook } from "../workbook";
import { changeNames, MixedNamesError, partsToMove } from "./change-names";
import { DefinedNames, isBroken, isSameName, type Part, PARTS, prefixOf, publicName, runName } from "./defined-names";
import { inTurn } from "./in-turn";
import { type NewRun, sourceName, summaryOf } from "./new-run";
import type { Run, SavedCalibration } from "./saved-calibration";
import { readSettings, writeSettings } from "./settings";

export const LONGEST_NAME = 40;
/** With a date and a number after it, this fills a sheet's name. */
const LONGEST_IN_SHEET_NAME = 17;

export interface SaveRequest {
  readonly workbook: Workbook;
  readonly name: string;
  readonly run: NewRun;
  readonly isInBackground: boolean;
}

export interface Saved {
  readonly prefix: string;
  readonly run: Run;
  /** How many old runs left the log to make room. */
  readonly dropped: number;
  /** False where the user has a name of their own in the market's place. */
  readonly hasMarketName: boolean;
}

/** The calibration that has this name, or a new one without runs. */
function calibrationNamed(calibrations: readonly SavedCalibration[], name: string): SavedCalibration {
  const prefix = prefixOf(name);
  check(prefix !== "", "name", name, "give a name with a letter or a digit, such as SPX");
  check(name.length <= LONGEST_NAME, "name", name, `give at most ${LONGEST_NAME} characters`);
  const saved = calibrations.find((other) => isSameName(other.prefix, prefix)) ?? { name, prefix, runs: [] };
  check(isSameName(saved.name, name), "name", name, `"${saved.name}" already has ${prefix}_Model; choose another name`);
  return saved;
}

async function save({ workbook, name: typed, run: newRun, isInBackground }: SaveRequest): Promise<Saved> {
  const calibrations = await readSettings(workbook);
  const { name, prefix, runs } = calibrationNamed(calibrations, typed.trim());
  const names = new DefinedNames(await workbook.names());
  const hasMarketName = partsToMove(names, prefix, runs.length > 0).includes("Market");
  const number = 1 + Math.max(0, ...runs.map((run) => run.number), ...names.runNumbers(prefix));
  const summary = summaryOf(newRun, new Date());

  const { fit, market, source, options } = newRun;
  const result = { ...fit, market, source: sourceName(source), options: optionRows(options) };
  const { sheet: layout, parts } = resultSheet(result, { name, prefix, number, hasMarketName });
  const title = `${[...name].slice(0, LONGEST_IN_SHEET_NAME).join("").trim()} ${spellDate(summary.valuationDate)}`;
  const sheet = await workbook.addSheet({ ...layout, name: title, isInBackground });
  const run = { number, sheet, ...summary };

  try {
    // A long write leaves time for the workbook to change.
    const before = new DefinedNames(await workbook.names());
    const moved = partsToMove(before, prefix, runs.length > 0);
    const formula = (part: Part): string => `=${onSheet(sheet, parts[part])}`;
    const changes = [
      ...PARTS.map((part) => ({ name: runName(prefix, number, part), formula: formula(part), isHidden: true })),
      ...moved.map((part) => ({ name: publicName(prefix, part), formula: formula(part) })),
    ];
    const dropped = await changeNames(workbook, before, changes, () => log(workbook, { name, prefix, runs: [run] }));
    await removeBrokenNames(workbook, before, prefix);
    return { prefix, run, dropped, hasMarketName };
  } catch (error) {
    if (error instanceof MixedNamesError) throw error;
    await workbook.deleteSheet(sheet).catch(() => {
      throw new Error(`${messageOf(error)} Nothing refers to the sheet ${sheet}, which can be deleted.`);
    });
    throw error;
  }
}

async function log(workbook: Workbook, added: SavedCalibration): Promise<number> {
  const calibrations = await readSettings(workbook);
  const saved = calibrations.find(({ prefix }) => prefix === added.prefix);
  if (!saved) return writeSettings(workbook, [...calibrations, added]);
  const longer = { ...saved, runs: [...saved.runs, ...added.runs] };
  return writeSettings(
    workbook,
    calibrations.map((other) => (other === saved ? longer : other)),
  );
}

/** The hidden names of deleted sheets would pile up where the user cannot see them. */
async function removeBrokenNames(workbook: Workbook, names: DefinedNames, prefix: string): Promise<void> {
  const hidden = names.runNumbers(prefix).flatMap((run) => PARTS.map((part) => runName(prefix, run, part)));
  const broken = hidden.filter((name) => isBroken(names.formula(name) ?? ""));
  // The run is saved by now, and the next one will try again.
  if (broken.length > 0) await workbook.setNames(broken.map((name) => ({ name, formula: undefined }))).catch(() => {});
}

/** Adds the run to the calibration of this name, which it starts if need be, and makes it the current one. */
export function saveRun(request: SaveRequest): Promise<Saved> {
  return inTurn(() => save(request)).catch((error: unknown) => {
    if (error instanceof MixedNamesError) throw error;
    throw new Error(`The run was not saved, and no price has changed. ${messageOf(error)}`, { cause: error });
  });
}
