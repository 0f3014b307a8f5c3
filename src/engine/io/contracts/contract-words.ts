import type { Contract } from "../../instruments/instrument";

export type WordedKind = Exclude<Contract["kind"], "forward" | "european">;

/** The name of a contract, read as words. */
export interface ContractWords {
  readonly kind: WordedKind;
  /** False where words are unknown, missing, or against each other. */
  readonly isClear: boolean;
  has(word: string): boolean;
}

const WORD =
  /american|bermudan|asian|lookback|barrier|double|knock|touch|arithmetic|geometric|floating|fixed|down|up|out|one|in|no|call|put/g;
const FILLER = /and|option|[\s_&\-\u2010-\u2015]/g;
/** Other ways to say a word, replaced in this order. */
const SYNONYMS: readonly [RegExp, string][] = [
  [/(fixed|floating)strike|strike(fixed|floating)/g, "$1$2"],
  [/averagestrike/g, "floatingasian"],
  [/average(price|rate)/g, "fixedasian"],
  [/average/g, "asian"],
  [/^dnt$/, "doublenotouch"],
];
const OPPOSITES = [
  ["call", "put"],
  ["up", "down"],
  ["up", "double"],
  ["down", "double"],
  ["in", "out"],
  ["one", "no"],
  ["arithmetic", "geometric"],
  ["fixed", "floating"],
];
const TYPES = ["call", "put"];

/** For each kind: the words that name it, the sets that it needs one word from, and its other words. */
const GRAMMAR: Record<WordedKind, { names: string[]; needs: string[][]; allows: string[] }> = {
  asian: { names: ["asian"], needs: [TYPES], allows: ["arithmetic", "geometric", "fixed", "floating"] },
  lookback: { names: ["lookback"], needs: [TYPES], allows: ["fixed", "floating"] },
  american: { names: ["american"], needs: [TYPES], allows: [] },
  bermudan: { names: ["bermudan"], needs: [TYPES], allows: [] },
  touch: { names: ["touch"], needs: [["one", "no"]], allows: ["up", "down", "double"] },
  barrier: { names: ["up", "down", "double"], needs: [TYPES, ["in", "out"]], allows: ["barrier", "knock"] },
};

/** Undefined where no word names a kind, as in "digital put". */
export function readContractWords(title: string): ContractWords | undefined {
  const bare = title.toLowerCase().replace(FILLER, "");
  const plain = SYNONYMS.reduce((said, [phrase, word]) => said.replace(phrase, word), bare);
  const words: string[] = plain.match(WORD) ?? [];
  const has = (word: string): boolean => words.includes(word);
  const kind = (Object.keys(GRAMMAR) as WordedKind[]).find((each) => GRAMMAR[each].names.some(has));
  if (!kind) return undefined;
  const { names, needs, allows } = GRAMMAR[kind];
  const known = [...names, ...needs.flat(), ...allows];
  const isClear =
    words.join("") === plain &&
    needs.every((choices) => choices.some(has)) &&
    words.every((word) => known.includes(word)) &&
    !OPPOSITES.some((pair) => pair.every(has));
  return { kind, isClear, has };
}
