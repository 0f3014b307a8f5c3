import { mostly } from "../../core/mostly";
import type { Exercise } from "../../quotes/chain";
import type { Grid } from "../cells/cells";
import { textOf } from "../cells/rows";
import { fold } from "../cells/words";
import type { RawQuote } from "./scan-rows";

/** "AM" is left out: under "Style" it is a time of settlement. */
const STEMS: readonly [Exercise, string][] = [
  ["american", "a|amer[a-z]*"],
  ["european", "e|eu|euro[a-z]*"],
];
const MOST_TITLE_ROWS = 30;

/** The word must stand beside "style", "exercise" or "options", since it also begins many a company's name. */
function titleSays(title: string, word: string): boolean {
  return new RegExp(
    `\\b${word}[ -](style|exercise|options?|calls?|puts?)\\b|\\b(style|exercise|type)\\W+${word}\\b`,
  ).test(title);
}

/** What a column, or a title above the first quote, says of the exercise. */
export function statedExercise(grid: Grid, raws: readonly RawQuote[]): Exercise | undefined {
  if (raws.some(({ layout }) => layout.exercise !== undefined)) {
    const words = raws.map(({ cells, layout }) => textOf(cells[layout.exercise ?? -1]));
    for (const [exercise, stem] of STEMS) {
      const pattern = new RegExp(`^(${stem})\\b`, "i");
      if (mostly(words, (word) => pattern.test(word.replace("é", "e")))) return exercise;
    }
  }
  const titles = grid.slice(0, Math.min(raws[0].row, MOST_TITLE_ROWS)).map((row) => fold(row.map(textOf).join(" ")));
  const said = STEMS.filter(([word]) => titles.some((title) => titleSays(title, word)));
  return said.length === 1 ? said[0][0] : undefined;
}
