import type { Cell, Grid } from "../../cells/cells";
import { readShare } from "../../cells/read-share";
import { isFilled, textOf } from "../../cells/rows";
import { findTerms, type Term, termOf, TERMS } from "./vol-words";

export interface StatedTerm {
  /** From 0. */
  readonly row: number;
  readonly label: string;
  readonly cell: Cell;
}

export type StatedTerms = Partial<Record<Term | "spot", StatedTerm>>;

const LONGEST_CAPTION = 300;
const MOST_WORDS = 4;
/** Words, then a number that is no part of a date, a time or a tenor. */
const INLINE = /((?:s0|[\p{L} ()%_.-]){1,50}?) ?([:=]? ?)\p{Sc}?(-?\d(?:[\d.,]*\d)? ?%?)(?![\d/:\p{L}]|[-.,]\d)/giu;

const isValue = (cell: Cell | undefined): boolean => isFilled(cell) && readShare(cell) !== undefined;

/** As in "S0 = 100, r = 5%" or "Calls of 2024-03-15, spot 2000". */
function inText(text: string): Omit<StatedTerm, "row">[] {
  return [...text.slice(0, LONGEST_CAPTION).matchAll(INLINE)].flatMap(([, before, sign, cell]) => {
    const words = before.trim().split(" ").slice(-MOST_WORDS);
    const label = words.map((_, i) => words.slice(i).join(" ")).find(termOf);
    // One letter is a label only in an equation.
    return label && (label.length > 2 || /[:=]/.test(sign)) ? [{ label, cell }] : [];
  });
}

/** The one value beside or under a label. A run of values is a curve, which no single number stands for. */
function valueOf(captions: Grid, row: number, column: number): Cell | undefined {
  const beside = captions[row].slice(column + 1, column + 3);
  const under = [1, 2].map((down) => captions[row + down]?.[column]);
  const [value, next] = isFilled(beside[0]) && readShare(beside[0]) ? beside : under;
  // Under a label in a column of labels stands another label, so a 0 beside it is its value.
  if (!isValue(value)) return beside[0] === 0 && termOf(captions[row][column]) === "dividend" ? 0 : undefined;
  return isValue(next) ? undefined : value;
}

/** The spot, forward, rate and yield that the cells around a table give. `captions` has the table itself blanked. */
export function statedTerms(captions: Grid, titles: string): StatedTerms {
  const stated = captions.flatMap((cells, row) =>
    cells.flatMap((label, column): StatedTerm[] => {
      if (typeof label !== "string" || !isFilled(label)) return [];
      const inline = inText(label).map((term) => ({ row, ...term }));
      const cell = inline.length === 0 && termOf(label) ? valueOf(captions, row, column) : undefined;
      return cell === undefined ? inline : [{ row, label: textOf(label), cell }];
    }),
  );
  const places = findTerms(
    stated.map(({ label }) => label),
    titles,
  );
  const terms: StatedTerms = { spot: stated.find(({ label }) => termOf(label) === "spot") };
  for (const term of TERMS) terms[term] = stated[places[term] ?? -1];
  return terms;
}
