// Each run has hidden names for its parts, which the spreadsheet keeps right when their sheet is renamed or their
// cells move. The names that formulas use are copies of one run's.
import { areaOf } from "../host/references";
import type { Area, DefinedName } from "../workbook";

/** Every run has these. One that the first release saved has no market. */
export const ESSENTIAL_PARTS = ["Model", "Forwards", "Date", "Spot", "Options"] as const;
export const PARTS = ["Market", ...ESSENTIAL_PARTS] as const;
export type Part = (typeof PARTS)[number];

/** The letters and digits of a calibration's name, as the start of a defined name. Empty if it has none. */
export function prefixOf(name: string): string {
  const words = (name.normalize("NFKC").match(/[\p{L}\p{Nd}]+/gu) ?? []).join("_");
  // Excel takes no name that starts with a digit, or as an R1C1 reference does.
  return /^(\p{Nd}|[RC]\d|RC\d)/iu.test(words) ? `_${words}` : words;
}

export const publicName = (prefix: string, part: Part): string => `${prefix}_${part}`;
export const runName = (prefix: string, run: number, part: Part): string => `Levy_${run}_${prefix}_${part}`;

/** Names and sheets are the same in any letter case. */
export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Whether a name's cells have been deleted. */
export const isBroken = (formula: string): boolean => formula.includes("#REF!");

/** A workbook's defined names, as they were when read. */
export class DefinedNames {
  private readonly formulas: ReadonlyMap<string, string>;

  constructor(names: readonly DefinedName[]) {
    this.formulas = new Map(names.map(({ name, formula }) => [name.toLowerCase(), formula]));
  }

  formula(name: string): string | undefined {
    return this.formulas.get(name.toLowerCase());
  }

  area(name: string): Area | undefined {
    return areaOf(this.formula(name) ?? "");
  }

  /** Every run that has left its names in the workbook, whether or not it is in the log. */
  runNumbers(prefix: string): number[] {
    const numbers = [...this.formulas.keys()].map((name) => Number(/^levy_(\d+)_/.exec(name)?.[1]));
    return [...new Set(numbers)].filter((run) => PARTS.some((part) => this.formula(runName(prefix, run, part))));
  }

  /** Whether the name that formulas use refers to this part of this run. */
  pointsAt(prefix: string, run: number, part: Part): boolean {
    const area = this.area(publicName(prefix, part));
    return area !== undefined && JSON.stringify(area) === JSON.stringify(this.area(runName(prefix, run, part)));
  }
}
