import { check, InputError } from "../../core/errors";
import type { Family } from "../../models/family";
import { createModel, LOCATION, type Model, MU, type PartialModel } from "../../models/model";
import { type Cell, type Grid, isBlank } from "../cells/cells";
import { assignEntries, driftParameters, nameEntries } from "./assign-entries";
import { readNamed } from "./former-names";
import { familyNamed, findParameter, plainName } from "./names";
import { parsePartialModel } from "./parse-model";
import { type Entry, readValue, splitModelText } from "./split-text";

/** The rows of FIT and CALIBRATE that are not parameters. Any other unknown name is a typing mistake. */
const REPORT_LABELS = new Set(
  [
    ...["logLikelihood", "AIC", "BIC", "KS", "Wasserstein", "observations", "warning"],
    ...["Mean", "Deviation", "Skewness", "ExcessKurtosis"].flatMap((name) => [`sample${name}`, `model${name}`]),
    ...["RMSE", "MAPE", "volRMSE", "insideSpread", "quotes", "expiries", "valuationDate", "spot", "exercise"],
  ].map(plainName),
);

type Pair = readonly [name: Cell, value: Cell | undefined];

const isModelLabel = (cell: Cell | undefined): boolean => typeof cell === "string" && plainName(cell) === "model";
const namesModel = (cell: Cell | undefined): boolean =>
  typeof cell === "string" && familyNamed(cell.split("(")[0]) !== undefined;

/** The names and values of a range that describes one model, down or across. Undefined for any other range. */
function pairsOf(grid: Grid): Pair[] | undefined {
  if (!isModelLabel(grid[0]?.[0])) return undefined;
  const across = (): Pair[] => grid[0].map((name, i) => [name, grid[1][i]]);
  if (grid[0].length === 1) return grid.length === 2 ? across() : undefined;
  if (grid.length > 1 && !namesModel(grid[0][1]) && namesModel(grid[1][0])) return across();
  return grid.map(([name, value]) => [name, value]);
}

/** True for a range of names and values, as opposed to a range of model texts. */
export function isModelTable(grid: Grid): boolean {
  return pairsOf(grid) !== undefined;
}

function cellValue(name: string, cell: Cell | undefined): Entry["value"] {
  check(typeof cell === "number" || typeof cell === "string", name, cell, "must be a number");
  return typeof cell === "number" ? cell : readValue(name, cell);
}

/** What a row replaces. The two ways to give the drift replace each other. */
function slotOf(family: Family, name: string): string {
  const parameter = findParameter([...family.parameters, ...driftParameters(family)], name);
  return parameter === LOCATION ? MU.name : (parameter?.name ?? plainName(name));
}

function modelOfPairs([[, text], ...rows]: readonly Pair[]): PartialModel {
  check(typeof text === "string", "model", text, "must be a model's name or text");
  const { name, entries } = splitModelText(text);
  const overrides = rows.flatMap(([label, value]) => {
    // A blank label may arrive as 0.
    if (isBlank(label) || label === 0 || isBlank(value) || REPORT_LABELS.has(plainName(String(label)))) return [];
    return [{ name: String(label), value: cellValue(String(label), value) }];
  });
  return readNamed(name, (family) => {
    const replaced = new Set(overrides.map((entry) => slotOf(family, entry.name)));
    const kept = nameEntries(family, entries).filter((entry) => !replaced.has(slotOf(family, entry.name)));
    return assignEntries(family, [...kept, ...overrides]);
  });
}

/** One model: its text in one cell, or a range of names and values in which a parameter's own row overrides the text. */
export function partialModelFromCells(grid: Grid): PartialModel {
  const pairs = pairsOf(grid);
  if (pairs) return modelOfPairs(pairs);
  if (grid.length > 1 || grid[0]?.length > 1) {
    throw new InputError(
      'model: give one model\'s text, or a range of names and values that starts with the label "model".',
    );
  }
  const text = grid[0]?.[0] ?? "";
  check(typeof text === "string" && !isBlank(text), "model", text, 'must be text, such as "VG"');
  return parsePartialModel(text);
}

export function modelFromCells(grid: Grid): Model {
  return createModel(partialModelFromCells(grid));
}

/** Names in one column and values in the next, or the same across. */
function namedValues(grid: Grid): Pair[] | undefined {
  const isName = (cell: Cell): boolean => typeof cell === "string" && /^\s*\p{L}/u.test(cell);
  if (grid[0].length === 2 && grid.every(([name]) => isName(name))) return grid.map(([name, value]) => [name, value]);
  if (grid.length === 2 && grid[0].length > 1 && grid[0].every(isName))
    return grid[0].map((name, i) => [name, grid[1][i]]);
  return undefined;
}

function assignRanges(family: Family, entries: readonly Entry[], ranges: readonly Grid[]): PartialModel {
  const byPosition: Entry[] = [];
  const byName: Entry[] = [];
  for (const range of ranges) {
    const pairs = namedValues(range);
    byName.push(
      ...(pairs ?? []).map(([label, value]) => ({ name: String(label), value: cellValue(String(label), value) })),
    );
    if (pairs) continue;

    const cells = range.flat();
    while (cells.length > 1 && isBlank(cells.at(-1))) cells.pop();
    if (range === ranges.at(-1) && cells.length === 1 && isBlank(cells[0])) continue;
    const values = cells.map((cell, i) => cellValue(`value ${byPosition.length + i + 1}`, cell ?? ""));
    if (family.parameters[byPosition.length]?.isList) byPosition.push({ value: values.flat() });
    else for (const value of values) byPosition.push({ value });
  }
  const given = entries.some((entry) => entry.name === undefined)
    ? [...entries, ...byPosition]
    : [...byPosition, ...entries];
  return assignEntries(family, nameEntries(family, [...given, ...byName]));
}

/** The model of MODEL: values in positional order, in any ranges. Each list takes one whole range. */
export function modelFromValues(text: string, ranges: readonly Grid[]): Model {
  const { name, entries } = splitModelText(text);
  return createModel(readNamed(name, (family) => assignRanges(family, entries, ranges)));
}
