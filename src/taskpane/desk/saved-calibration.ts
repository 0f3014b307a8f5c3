// What a workbook keeps of its calibrations. These types are format 1 of the settings: see docs/desk.md.
import type { Area } from "../workbook";

/** Where the next chain may end: on the sheet's last row, before a blank row, or on the same row as this one. */
export const EXTENTS = ["toEnd", "toBlankRow", "fixed"] as const;

export interface RangeSource extends Area {
  readonly kind: "range";
  readonly extent: (typeof EXTENTS)[number];
}

export type ChainSource = RangeSource | { readonly kind: "file"; readonly name: string };

/** Enough to tell the next chain from this one, without keeping it. */
export interface Fingerprint {
  readonly quotes: string;
  /** Of the last 4, 8, 16, … quotes with their rows. */
  readonly tails: readonly string[];
  /** Each column that was used, as "role:header". */
  readonly columns: readonly string[];
  /** Of the first expiry. */
  readonly forward: number;
}

export interface Run {
  /** From 1, within its calibration. */
  readonly number: number;
  /** As in 2024-06-21T06:30:00.000Z. */
  readonly savedAt: string;
  /** The name that its sheet was given. */
  readonly sheet: string;
  /** The model as it was asked for, such as "ATS(alpha=0)". */
  readonly asked: string;
  /** The calibrated model's text, or with `modelHash` only its family's name. */
  readonly model: string;
  readonly modelHash?: string;
  /** A date serial. */
  readonly valuationDate: number;
  readonly spot: number | null;
  /** Absent where the quotes were read as European. */
  readonly isAmerican?: true;
  readonly source: ChainSource;
  /** The chain options as they were typed, with `exclude`, and with `valuationDate` if that was typed. */
  readonly options: Readonly<Record<string, string>>;
  readonly rmse: number;
  readonly volRmse: number;
  readonly quotes: number;
  readonly fingerprint: Fingerprint;
}

export interface SavedCalibration {
  /** As the user typed it. */
  readonly name: string;
  /** What its defined names start with, such as SPX in SPX_Model. */
  readonly prefix: string;
  /** Oldest first. The settings hold no calibration without one. */
  readonly runs: readonly Run[];
}
