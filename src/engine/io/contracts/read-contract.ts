import { check, InputError, quote } from "../../core/errors";
import type { Contract, European } from "../../instruments/instrument";
import { numberOption, readOptions } from "../cells/options";
import { COUNT_OPTION } from "./path-options";
import { readPayoff } from "./read-payoff";

const SETTINGS = {
  barrier: numberOption((value) => value > 0, "give a price above 0"),
  steps: COUNT_OPTION,
};
const WORD =
  /american|bermudan|asian|lookback|barrier|knock|arithmetic|geometric|floating|fixed|down|up|out|in|call|put/g;
const FILLER = /and|option|[\s_&\-\u2010-\u2015]/g;
/** Other ways to say a word, replaced in this order. */
const SYNONYMS: readonly [RegExp, string][] = [
  [/(fixed|floating)strike|strike(fixed|floating)/g, "$1$2"],
  [/averagestrike/g, "floatingasian"],
  [/average(price|rate)/g, "fixedasian"],
  [/average/g, "asian"],
];
const OPPOSITES = [
  ["call", "put"],
  ["up", "down"],
  ["in", "out"],
  ["arithmetic", "geometric"],
  ["fixed", "floating"],
];
const WORDS_OF_KIND = {
  american: ["american"],
  bermudan: ["bermudan"],
  asian: ["asian", "arithmetic", "geometric", "fixed", "floating"],
  lookback: ["lookback", "fixed", "floating"],
  barrier: ["barrier", "knock", "up", "down", "in", "out"],
};

const NAMED_KINDS = ["asian", "lookback", "american", "bermudan"] as const;

const VANILLAS = {
  call: { kind: "european", type: "call", isDigital: false },
  put: { kind: "european", type: "put", isDigital: false },
} as const;

const EXAMPLES =
  'write it as in "call", "digital put", "american put", "asian call", "geometric asian put", "floating lookback call" or ' +
  '"down-and-out put(barrier=80)"';

function readEuropean(name: string, text: string): European {
  try {
    return { kind: "european", ...readPayoff(text) };
  } catch {
    throw new InputError(`${quote(name, text)}: ${EXAMPLES}.`);
  }
}

/** Reads a payoff such as "down-and-out put(barrier=80)", or a plain "call". */
export function readContract(name: string, text: string): Contract {
  if (text === "call" || text === "put") return VANILLAS[text];
  const [, title, inside = ""] = /^([^(]*)(?:\((.*)\)\s*$)?/s.exec(text) as RegExpExecArray;
  const bare = title.toLowerCase().replace(FILLER, "");
  const plain = SYNONYMS.reduce((said, [phrase, word]) => said.replace(phrase, word), bare);
  const words: string[] = plain.match(WORD) ?? [];
  const has = (word: string): boolean => words.includes(word);
  const kind = NAMED_KINDS.find(has) ?? (has("up") || has("down") ? "barrier" : undefined);
  if (!kind) return readEuropean(name, text);

  const type = has("call") ? "call" : "put";
  const isClear =
    words.join("") === plain &&
    has(type) &&
    words.every((word) => word === type || WORDS_OF_KIND[kind].includes(word)) &&
    !OPPOSITES.some((pair) => pair.every(has)) &&
    (kind !== "barrier" || has("in") || has("out")) &&
    (title === text || text.trimEnd().endsWith(")"));
  check(isClear, name, text, EXAMPLES);

  check(!inside.includes("%"), name, text, "give the barrier as a price, not a share of the spot");
  const isBareLevel = kind === "barrier" && /^\s*[\d.]/.test(inside);
  const { barrier, steps } = readOptions([[isBareLevel ? `barrier=${inside}` : inside]], SETTINGS);
  if (kind === "barrier") {
    check(barrier !== undefined, name, text, `give its barrier, as in "${title.trim()}(barrier=80)"`);
    return { kind, type, steps, isUp: has("up"), isIn: has("in"), barrier };
  }
  check(barrier === undefined, name, text, "only an up or a down option has a barrier");
  if (kind === "bermudan") return { kind, type, steps };
  if (kind === "american") {
    check(
      steps === undefined,
      name,
      text,
      `it may be exercised at any time. For dates, use "bermudan ${type}(steps=${steps})"`,
    );
    return { kind, type };
  }
  const isFloating = has("floating");
  return kind === "asian"
    ? { kind, type, steps, isFloating, isGeometric: has("geometric") }
    : { kind, type, steps, isFloating };
}
