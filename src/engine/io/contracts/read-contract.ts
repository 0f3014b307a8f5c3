import { check, InputError, quote } from "../../core/errors";
import type { Asian, Barriers, Contract, European } from "../../instruments/instrument";
import { inOneWay, numberOption, type OptionReader, type OptionsOf, readOptions } from "../cells/options";
import { type ContractWords, readContractWords, type WordedKind } from "./contract-words";
import { COUNT_OPTION } from "./path-options";
import { readPayoff } from "./read-payoff";

const PRICE_OPTION = numberOption((value) => value > 0, "give a price above 0");
const STEPS_OPTION: OptionReader<number | "continuous"> = (value, key) =>
  /^continuous(ly)?$/i.test(String(value)) ? "continuous" : COUNT_OPTION(value, key);

const TERMS = {
  barrier: PRICE_OPTION,
  steps: STEPS_OPTION,
  lower: PRICE_OPTION,
  upper: PRICE_OPTION,
  rebate: numberOption((value) => value >= 0, "give an amount of 0 or more"),
  fixings: inOneWay(numberOption((value) => Number.isInteger(value) && value >= 0, "give the number of past fixings")),
  average: PRICE_OPTION,
  extreme: PRICE_OPTION,
};
type ContractTerms = OptionsOf<typeof TERMS>;

/** The kinds that take each term, and how a message names them. */
const TAKERS: Record<Exclude<keyof typeof TERMS, "steps">, readonly [readonly WordedKind[], string]> = {
  barrier: [["barrier", "touch"], "an up or a down option, or a touch, has a barrier"],
  lower: [["barrier", "touch"], "a double barrier has lower and upper"],
  upper: [["barrier", "touch"], "a double barrier has lower and upper"],
  rebate: [["barrier"], "a knock-in or a knock-out has a rebate"],
  fixings: [["asian"], "an Asian has past fixings"],
  average: [["asian"], "an Asian has an average"],
  extreme: [["lookback"], "a lookback has an extreme"],
};

const VANILLAS = {
  call: { kind: "european", type: "call", isDigital: false },
  put: { kind: "european", type: "put", isDigital: false },
} as const;

const EXAMPLES =
  'write it as in "call", "digital put", "american put", "asian call", "geometric asian put", "floating lookback call", ' +
  '"one-touch(barrier=120)" or "down-and-out put(barrier=80)"';

/** Throws an InputError that quotes the contract's text. */
type Demand = (isMet: boolean, rule: string) => asserts isMet;

function readEuropean(name: string, text: string): European {
  try {
    return { kind: "european", ...readPayoff(text) };
  } catch {
    throw new InputError(`${quote(name, text)}: ${EXAMPLES}.`);
  }
}

function barriersOf(
  { kind, has }: ContractWords,
  { barrier, lower, upper }: ContractTerms,
  title: string,
  demand: Demand,
): Barriers & { level?: number } {
  const hasSide = has("up") || has("down");
  if (has("double") || (kind === "touch" && !hasSide && (lower ?? upper) !== undefined)) {
    const isPair = lower !== undefined && upper !== undefined && barrier === undefined;
    demand(isPair, `give its two barriers, as in "${title}(lower=80, upper=120)"`);
    demand(lower < upper, "lower must be below upper");
    return { lower, upper };
  }
  demand(barrier !== undefined && (lower ?? upper) === undefined, `give its barrier, as in "${title}(barrier=80)"`);
  return { [has("up") ? "upper" : has("down") ? "lower" : "level"]: barrier };
}

function pastOf({ fixings, average }: ContractTerms, demand: Demand): Asian["past"] {
  // A desk's sheet keeps both cells before the first fixing too.
  if (fixings === 0 || (fixings ?? average) === undefined) return undefined;
  const rule = "give the number of past fixings and their mean together, as in fixings=3, average=101.2";
  demand(fixings !== undefined && average !== undefined, rule);
  return { fixings, average };
}

function contractOf(words: ContractWords, terms: ContractTerms, title: string, demand: Demand): Contract {
  const { kind, has } = words;
  for (const [term, [kinds, takers]] of Object.entries(TAKERS))
    demand(!(term in terms) || kinds.includes(kind), `only ${takers}`);
  const type = has("call") ? "call" : "put";
  const isFloating = has("floating");
  const { steps } = terms;
  if (kind === "american") {
    const rule = `it may be exercised at any time. For dates, use "bermudan ${type}(steps=${steps})"`;
    demand(typeof steps !== "number", rule);
    return { kind, type };
  }
  if (kind === "bermudan") {
    demand(steps !== "continuous", `for exercise at any time, use "american ${type}"`);
    return { kind, type, steps };
  }
  if (kind === "asian") {
    demand(steps !== "continuous", "an average is taken on dates; give their number, as in steps=252");
    return { kind, type, steps, isFloating, isGeometric: has("geometric"), past: pastOf(terms, demand) };
  }
  const watch = steps === "continuous" ? { isContinuous: true } : { steps };
  if (kind === "lookback") return { kind, type, ...watch, isFloating, extreme: terms.extreme };
  const barriers = barriersOf(words, terms, title, demand);
  if (kind === "touch") return { kind, ...watch, isIn: has("one"), ...barriers };
  return { kind, type, ...watch, isIn: has("in"), ...barriers, rebate: terms.rebate };
}

/** Reads a payoff such as "down-and-out put(barrier=80)", or a plain "call". */
export function readContract(name: string, text: string): Contract {
  if (text === "call" || text === "put") return VANILLAS[text];
  const [, title, inside = ""] = /^([^(]*)(?:\((.*)\)\s*$)?/s.exec(text) as RegExpExecArray;
  const words = readContractWords(title);
  if (!words) return readEuropean(name, text);

  const demand: Demand = (isMet, rule) => check(isMet, name, text, rule);
  demand(words.isClear && (title === text || text.trimEnd().endsWith(")")), EXAMPLES);
  demand(!inside.includes("%"), "give the barrier as a price, not a share of the spot");
  const isBareLevel = TAKERS.barrier[0].includes(words.kind) && /^\s*[\d.]/.test(inside);
  const terms = readOptions([[isBareLevel ? `barrier=${inside}` : inside]], TERMS);
  return contractOf(words, terms, title.trim(), demand);
}
