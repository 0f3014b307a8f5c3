import { InputError, quote } from "../../core/errors";
import { mapInSteps } from "../../core/in-steps";
import type { Steps } from "../../core/steps";
import type { Cell } from "./cells";
import { type DecimalMark, isMissing, type NumberReadings, readNumberText } from "./number-text";

/** Undefined stands for a missing value, and NaN for one that cannot be read. */
export type NumberColumn = (number | undefined)[];

interface FirstReading {
  readonly values: NumberColumn;
  /** The decimal marks that the column's text shows beyond doubt. */
  readonly marks: Set<DecimalMark>;
  /** The cells, such as "1,250", whose value waits for the mark. */
  readonly doubtful: (readonly [index: number, readings: NumberReadings])[];
  readonly hasTypedFractions: boolean;
}

/**
 * Reads columns of numbers. Each column's own cells decide its decimal mark, and failing that those of the others.
 * `remedy` ends the message where nothing decides it.
 */
export function* readNumberColumns<Name extends string>(
  columns: Readonly<Record<Name, readonly (Cell | undefined)[]>>,
  remedy: string,
  givenMark?: DecimalMark,
): Steps<Record<Name, NumberColumn>> {
  const readings = new Map<Name, FirstReading>();
  for (const name of Object.keys(columns) as Name[]) readings.set(name, yield* readFirst(columns[name]));
  const allMarks = new Set([...readings.values()].flatMap(({ marks }) => [...marks]));
  const hasTypedFractions = [...readings.values()].some((reading) => reading.hasTypedFractions);

  const result = {} as Record<Name, NumberColumn>;
  for (const [name, { values, marks, doubtful }] of readings) {
    const shown = [...(marks.size > 0 ? marks : allMarks)];
    const withComma = doubtful.find(([index]) => String(columns[name][index]).includes(","));
    // Nobody asks what 1.250 means in a table without a comma in it.
    if (shown.length === 0 && (!withComma || hasTypedFractions)) shown.push("point");
    const mark = givenMark ?? (shown.length === 1 ? shown[0] : undefined);
    for (const [index, reading] of doubtful) {
      if (mark === undefined) {
        const meanings = `${reading.point} or ${reading.comma}`;
        throw new InputError(`${quote(name, columns[name][index])}: this could be ${meanings}; ${remedy}.`);
      }
      values[index] = reading[mark];
    }
    if (marks.size === 1 && marks.has("comma")) restoreThousands(columns[name], values);
    result[name] = values;
  }
  return result;
}

function* readFirst(cells: readonly (Cell | undefined)[]): Steps<FirstReading> {
  const marks = new Set<DecimalMark>();
  const doubtful: FirstReading["doubtful"] = [];
  let hasTypedFractions = false;
  const values = yield* mapInSteps(cells, "Reading numbers", (cell, index) => {
    if (typeof cell === "number") {
      hasTypedFractions ||= !Number.isInteger(cell);
      return Number.isFinite(cell) ? cell : NaN;
    }
    const reading = typeof cell === "string" ? readNumberText(cell) : undefined;
    if (!reading) return isMissing(cell) ? undefined : NaN;
    if (reading.comma === undefined) marks.add("point");
    else if (reading.point === undefined) marks.add("comma");
    else if (reading.point !== reading.comma) doubtful.push([index, reading]);
    return reading.point ?? reading.comma;
  });
  return { values, marks, doubtful, hasTypedFractions };
}

/**
 * Excel set to decimal points leaves "12.305,5" as text, but types "12.306" as a little over twelve and "12.000" as
 * twelve. Such a number is restored where a thousand times it, and not itself, belongs among the text.
 */
function restoreThousands(cells: readonly (Cell | undefined)[], values: NumberColumn): void {
  const large = values.filter((value = 0, i) => typeof cells[i] === "string" && value >= 1000) as number[];
  const [lowest, highest] = [
    large.reduce((a, b) => Math.min(a, b), Infinity),
    large.reduce((a, b) => Math.max(a, b), 0),
  ];
  const restored = (value: number): number => Number(`${value}e3`);
  const fits = (value: number): boolean =>
    value >= 1 && Number.isInteger(restored(value)) && restored(value) > lowest / 2 && restored(value) < highest * 2;
  const isFraction = (cell: Cell | undefined): cell is number => typeof cell === "number" && !Number.isInteger(cell);
  if (large.length === 0 || !cells.filter(isFraction).every(fits)) return;

  cells.forEach((cell, i) => isFraction(cell) && (values[i] = restored(cell)));
  cells.forEach((cell, i) => {
    if (typeof cell !== "number" || isFraction(cell) || !fits(cell)) return;
    // A whole number may also be just what it seems, so its neighbours decide.
    const neighbours = [-2, -1, 1, 2].flatMap((offset) => values[i + offset] || []);
    const alike = neighbours.filter((value) => Math.abs(Math.log(value / restored(cell))) < Math.log(1.5));
    if (alike.length > neighbours.length / 2) values[i] = restored(cell);
  });
}
