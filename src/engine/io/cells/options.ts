import { check, InputError, quote } from "../../core/errors";
import { type Cell, type Grid, isBlank } from "./cells";
import { isFilled } from "./rows";
import { checkOneWay, readsTwoWays } from "./two-way-numbers";
import { readTypedNumber } from "./typed-number";

/** Turns the value of one option into what the program uses, or throws an InputError that quotes the key. */
export type OptionReader<Value> = (value: Cell, key: string) => Value;
export type OptionReaders = Readonly<Record<string, OptionReader<unknown>>>;
export type OptionsOf<Readers extends OptionReaders> = {
  readonly [Key in keyof Readers]?: ReturnType<Readers[Key]>;
} & {
  /** The values such as "4.000", by key and as typed, for a caller that knows what size to expect. */
  readonly twoWayText?: Readonly<Record<string, string>>;
};

type Entry = readonly [key: string, value: Cell];

const LONGEST_TEXT = 32_767;
/** A value runs to the next key, so it may hold commas itself. Quoted text hides what looks like a key. */
const KEY_OR_QUOTED = /"[^"]*"|(?:^|[\s,;])([a-z]\w*) {0,9}=/gi;

/**
 * Reads text such as "minPrice=0.05, root=SPXW", cells of such text, or names and values in two columns.
 * Keys are read in any letter case, and a blank value leaves its option out.
 */
export function readOptions<Readers extends OptionReaders>(grid: Grid, readers: Readers): OptionsOf<Readers> {
  const keys = Object.keys(readers);
  const options: Record<string, unknown> = {};
  for (const [typed, value] of grid.flatMap(entriesOfRow)) {
    const key = keys.find((known) => known.toLowerCase() === typed.replace(/[\s_]/g, "").toLowerCase());
    if (key === undefined) {
      throw new InputError(`${quote(typed.slice(0, 60), value)}: unknown option; use ${keys.join(", ")}.`);
    }
    if (isBlank(value)) continue;
    check(!(key in options), key, value, "this option is given twice; keep one");
    options[key] = readers[key](value, key);
    if (readsTwoWays(value)) options.twoWayText = { ...(options.twoWayText as object), [key]: value };
  }
  return options as OptionsOf<Readers>;
}

function entriesOfRow(row: readonly Cell[]): Entry[] {
  const [first, second] = row;
  if (typeof first === "string" && isFilled(first) && !first.includes("=") && row.length > 1) {
    check(!row.slice(2).some(isFilled), "options", first, "give names in one column and their values in the next");
    return [[first.trim(), typeof second === "string" ? second.trim() : second]];
  }
  return row.filter(isFilled).flatMap((cell) => entriesOfText(String(cell)));
}

function entriesOfText(text: string): Entry[] {
  check(text.length <= LONGEST_TEXT, "options", text, `give at most ${LONGEST_TEXT} characters`);
  const keys = [...text.matchAll(KEY_OR_QUOTED)].filter((match) => match[1] !== undefined);
  const lead = text.slice(0, keys[0]?.index);
  check(!/[^\s,;]/.test(lead), "options", text, "write each option as key=value, with commas between them");
  return keys.map((match, i) => {
    const value = withoutSeparators(text.slice(match.index + match[0].length, keys[i + 1]?.index));
    return [match[1], /^".*"$/s.test(value) ? value.slice(1, -1).replaceAll('""', '"') : value];
  });
}

function withoutSeparators(value: string): string {
  let end = value.length;
  while (end > 0 && /[\s,;]/.test(value[end - 1])) end--;
  return value.slice(0, end).trim();
}

/** The text that `readOptions` reads back as these values. Undefined and blank values are left out. */
export function spellOptions(options: Readonly<Record<string, Cell | undefined>>): string {
  const spell = (value: string): string => (/[=",;]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  return Object.entries(options)
    .filter(([, value]) => !isBlank(value))
    .map(([key, value]) => `${key}=${spell(String(value))}`)
    .join(", ");
}

export const textOption: OptionReader<string> = (value) => String(value);

/** `rule` ends the message for a value that fails `isAllowed`, as in "give a positive number". */
export function numberOption(isAllowed: (value: number) => boolean, rule: string): OptionReader<number> {
  return (value, key) => {
    const number = typeof value === "string" ? readTypedNumber(value) : value;
    check(typeof number === "number", key, value, `${rule}, without thousands marks`);
    check(isAllowed(number), key, number, rule);
    return number;
  };
}

/** For a number that may well run into thousands, such as a count: "1.000" is refused. */
export function inOneWay(read: OptionReader<number>): OptionReader<number> {
  return (value, key) => {
    checkOneWay(key, value);
    return read(value, key);
  };
}

export function choiceOption<const Choice extends string>(...choices: Choice[]): OptionReader<Choice> {
  const bare = (text: string): string => text.toLowerCase().replace(/[\s_\-–]/g, "");
  return (value, key) => {
    const choice = choices.find((known) => bare(known) === bare(String(value)));
    check(choice !== undefined, key, value, `use ${choices.join(" or ")}`);
    return choice;
  };
}
