// What the strike labels of a whole table stand for.
import { check } from "../../../core/errors";
import { listSome } from "../../../core/list-some";
import type { OptionType } from "../../../instruments/payoff";
import { fold } from "../../cells/words";
import type { ChainHints } from "../chain-hints";
import { askFor, optionGap } from "../questions";
import { isFxSpread, type Remarks } from "./read-vols";
import type { StrikeLabel } from "./strike-labels";

type StrikeKind = NonNullable<ChainHints["strikes"]>;

/** Where a quote lies. `size` is a price, a share of the spot or of the forward, or a delta without its sign. */
export type Place =
  | { readonly kind: "price" | "spot" | "forward" | "riskReversal" | "butterfly"; readonly size: number }
  | { readonly kind: "delta"; readonly size: number; readonly type: OptionType }
  | { readonly kind: "atm" };

export interface StrikeClues {
  /** The words over the strikes. */
  readonly header: string;
  readonly spot: number | undefined;
  /** The spot, or failing that a forward. */
  readonly level: number | undefined;
}

/** Strikes as prices lie around the spot, or at least within this factor of it. */
const NEAR = 1.5;
const NAMES_SHARES =
  /moneyness|mny|\bk ?\/ ?[sf]|% of|(strike|\bk)\W*(in )?(%|pct|percent)|(rel\w*|pct|%).?strike|\blog|\bln\b/;
const HIGHEST_PERCENT = 500;

function rangeOf(labels: readonly StrikeLabel[]): [number, number] {
  return [
    labels.reduce((a, { value }) => Math.min(a, value), Infinity),
    labels.reduce((a, { value }) => Math.max(a, value), -Infinity),
  ];
}

function kindOf(labels: readonly StrikeLabel[], clues: StrikeClues, { warnings }: Remarks): StrikeKind | "share" {
  const header = fold(clues.header);
  const has = (kind: StrikeLabel["kind"]): boolean => labels.some((label) => label.kind === kind);
  const bare = labels.filter(({ kind }) => kind === "bare");
  const [lowest, highest] = rangeOf(bare);
  const isTyped = bare.length > 0 && bare.every(({ type }) => type) && highest <= 50;
  if (has("delta") || labels.some(isFxSpread) || (isTyped && has("atm"))) return "delta";
  if (/delta|δ/.test(header) && highest < 100) return "delta";
  if (has("share") || bare.length === 0 || (NAMES_SHARES.test(header) && highest <= HIGHEST_PERCENT)) return "share";
  const { level } = clues;
  const spans = (centre: number): boolean => lowest <= centre && highest >= centre && highest < 4 * centre;
  const couldBeShares = spans(1) || spans(100) || (lowest < 0 && (has("atm") || bare.some(({ value }) => value === 0)));
  const isNamed = /strike|\bk\b|exerci|basis|行权|行使|履約/.test(header);
  if (has("atm") && couldBeShares && !isTyped) return "share";
  if (level === undefined) return "price";
  const isNear = lowest > 0 && level > lowest / NEAR && level < highest * NEAR;
  const isSame = Math.abs(level - (spans(1) ? 1 : 100)) < 1e-9;
  // Shares are round numbers that include the whole.
  const hasWhole = bare.some(({ value }) => value === 1 || value === 100);
  if (isNear && (isNamed || isSame || !couldBeShares || !hasWhole) && !isTyped) return "price";
  if (isNear && isNamed) return "price";
  if (isTyped) return "delta";
  if (!isNear && couldBeShares) {
    if (isNamed && spans(100))
      warnings.push(
        `The strikes are far from ${level}, so they are read as percent of it; if not, give strikes=price.`,
      );
    return "share";
  }
  const some = listSome([...new Set(bare.map(({ value }) => String(value)))].slice(0, 7));
  const what = `whether ${some} are strikes (price), shares (spot, forward) or deltas (delta), beside a spot of ${level}`;
  throw askFor(optionGap(what, "strikes=?", { strikes: "price" }));
}

function baseOf({ header, spot, level }: StrikeClues, labels: readonly StrikeLabel[], remarks: Remarks): StrikeKind {
  const isForward = /forward|fwd|atmf|k ?\/ ?f|log|\bln\b/.test(fold(header)) && !/spot|k ?\/ ?s/.test(fold(header));
  if (isForward || labels.some(({ kind }) => kind === "atmForward")) return "forward";
  if (spot !== undefined || level === undefined) return "spot";
  remarks.warnings.push(
    "No spot is given, so the strikes are read as shares of the forward; if they are shares of the spot, give spot.",
  );
  return "forward";
}

function deltaPlaces(labels: Labels, types: Types, header: string, { warnings }: Remarks): (Place | undefined)[] {
  const numbered = labels.filter((label): label is StrikeLabel => !!label && !label.kind.startsWith("atm"));
  const [lowest, highest] = rangeOf(numbered);
  const named = /put/i.test(header) === /call/i.test(header) ? undefined : /put/i.test(header) ? "put" : "call";
  const isUnsigned =
    lowest >= 0 &&
    !named &&
    labels.some(
      (label, i) =>
        label && label.value !== 50 && numbered.includes(label) && !isFxSpread(label) && !(label.type ?? types[i]),
    );
  if (isUnsigned) warnings.push("The deltas are read as those of calls; give type=call to confirm, or type=put.");
  const scale = Math.max(-lowest, highest) > 1 ? 100 : 1;
  return labels.map((label, i): Place | undefined => {
    if (!label) return undefined;
    const { kind, value } = label;
    if (kind === "atm") return { kind };
    if (kind === "atmForward") return { kind: "forward", size: 1 };
    const size = Math.abs(value) / (kind === "share" ? 1 : scale);
    if (!(size > 0 && size < 1)) return undefined;
    if (kind === "riskReversal" || kind === "butterfly") return { kind, size };
    return { kind: "delta", size, type: label.type ?? (value < 0 ? "put" : (types[i] ?? named ?? "call")) };
  });
}

function sharePlaces(labels: Labels, kind: "spot" | "forward", header: string): (Place | undefined)[] {
  const numbered = labels.filter((label): label is StrikeLabel => label?.kind === "bare" || label?.kind === "share");
  const [lowest, highest] = rangeOf(numbered);
  const isLog = /log|\bln\b/i.test(header);
  // Signed shares, such as -10% to +10%, are distances from the money.
  const isOffset = isLog || lowest < 0;
  const scale = Math.max(-lowest, highest) > (isOffset ? 4 : 10) ? 100 : 1;
  const rule = "strikes as shares must be K/S or K/F; write them so, or as prices";
  check(!/\b[sf]0? ?\/ ?k\b|standardi|normali/i.test(header), "moneyness", header.trim(), rule);
  return labels.map((label) => {
    if (!label || isFxSpread(label) || label.kind === "delta") return undefined;
    if (label.kind.startsWith("atm")) return { kind, size: 1 };
    const share = label.value / (label.kind === "share" ? 1 : scale);
    const size = isLog ? Math.exp(share) : isOffset ? 1 + share : share;
    return size > 0 ? { kind, size } : undefined;
  });
}

type Labels = readonly (StrikeLabel | undefined)[];
type Types = readonly (OptionType | undefined)[];

/** `prices` are the bare labels, read as a column of numbers. */
export function placeStrikes(
  labels: Labels,
  types: Types,
  prices: readonly (number | undefined)[],
  clues: StrikeClues,
  { strikes }: ChainHints,
  remarks: Remarks,
): (Place | undefined)[] {
  const read = labels.map((label, i) => (label?.kind === "bare" ? { ...label, value: prices[i] ?? NaN } : label));
  // A 0 is a blank, except among signed labels.
  const isSigned = read.some((label) => label && label.value < 0);
  const known = read.filter(
    (label): label is StrikeLabel => !!label && !Number.isNaN(label.value) && (isSigned || label.number !== 0),
  );
  const shown = strikes ?? kindOf(known, clues, remarks);
  const kind = shown === "share" ? baseOf(clues, known, remarks) : shown;
  if (kind === "delta") return deltaPlaces(read, types, clues.header, remarks);
  if (kind === "price") {
    return read.map((label) => {
      if (label?.kind.startsWith("atm")) return { kind: label.kind === "atm" ? "spot" : "forward", size: 1 };
      return label?.kind === "bare" && label.value > 0 ? { kind, size: label.value } : undefined;
    });
  }
  remarks.notes.push(`Strikes are read as shares of the ${kind}.`);
  return sharePlaces(read, kind, clues.header);
}
