// The engine words its messages for formulas. The pane shows them with the labels of its fields in place of option keys.
import { capitalised } from "../format";
import type { OptionField } from "./option-field";

export interface Reworded {
  readonly text: string;
  /** The fields that the message objects to, or offers as the remedy. */
  readonly keys: readonly string[];
}

/** As in `maxSpread="wide": `. */
const SUBJECT = /^(\w+)=("[^]*?"|[^\s"]*): /;
const VALUE = "[^\\s,;]*[^\\s,;.]";
/** These name what the user's cells hold more often than what a field does. */
const DATA = ["chain", "history", "expiry", "type", "strike", "price", "date"];

const FOR_FORMULAS: readonly (readonly [RegExp, string])[] = [
  [/CHAIN gives each quote's status/, "Filter counts the quotes dropped"],
  [/the options do not either/, "nor does what you have typed"],
  [/drop them with the option exclude/, "click them in the smile to leave them out"],
  [/(\d{4}-\d\d-\d\d):C([\d.]*\d)/g, "the $2 call of $1"],
  [/(\d{4}-\d\d-\d\d):P([\d.]*\d)/g, "the $2 put of $1"],
  [/option expiry=[\d-]+,/, "option expiry,"],
  [/Leave that option out, or give/, "Choose the robust regression, or give"],
  [/the options "([^"]*)"(?:, with a value for each \?)?/, "the options $1"],
  [/=\?/g, ""],
  [/ \((?:delta|atm)=\w+\)/g, ""],
  [/leave this option out/, "leave it blank"],
  [/Give valuationDate as a date cell, or use/, "Use"],
  [/The exclude option lists it or its expiry/, "You left it or its expiry out"],
  [new RegExp(`with an option such as (\\w+)=${VALUE}`), "in the option $1"],
  [/ with the option /, " as the option "],
];

/** `place` is where the user is, so that a field elsewhere comes with directions. */
export function reword(message: string, fields: readonly OptionField[], place?: string): Reworded {
  if (fields.length === 0) return { text: message, keys: [] };
  const keys = new Set<string>();
  const places = new Set([place]);

  function nameOf(key: string, values: readonly string[] = []): string {
    const field = fields.find((candidate) => candidate.key === key)!;
    const shown = values.map((value) => field.choices?.find(([choice]) => choice === value)?.[1] ?? value);
    const name = /.Column$/.test(key) ? `the “${field.label}” column` : `“${field.label}”`;
    const directions = field.place && !places.has(field.place) ? ` under ${field.place}` : "";
    keys.add(key);
    places.add(field.place);
    return `${name}${shown.length > 0 ? ` (${shown.join(" or ")})` : ""}${directions}`;
  }

  function rewordSubject(key: string, value: string): string {
    const isField = fields.some((field) => field.key === key);
    if (isField) keys.add(key);
    if (value === '""') return "";
    if (DATA.includes(key)) return `${capitalised(key)} ${value}: `;
    return isField ? `${nameOf(key)} is ${value}: ` : `${key}=${value}: `;
  }

  const anyKey = `\\b(?:${fields.map(({ key }) => key).join("|")})\\b`;
  const item = `${anyKey}(?:=${VALUE})?`;
  // Quoted text is the user's own, and is passed over.
  const mentions = new RegExp(
    `"[^"]*"|([Gg]ive )?((?:\\bthe |\\ban )?(options? (?:such as )?)?)(${item}(?:(?:,? and |,? or |, )${item})*)( option\\b)?`,
    "g",
  );
  const items = new RegExp(`(${anyKey})(?:=(${VALUE})(?: or \\1=(${VALUE}))?)?`, "g");

  function rewordMention(whole: string, ...[give, article, option, list, suffix]: (string | undefined)[]): string {
    if (!list) return whole;
    // "spot" and "rate" are plain words too, unless the sentence asks for them.
    const isAsked = Boolean(give || option || suffix);
    const names = list.replace(items, (text, key: string, first?: string, second?: string) =>
      isAsked || first || /[A-Z]/.test(key)
        ? nameOf(
            key,
            [first, second].filter((value) => value !== undefined),
          )
        : text,
    );
    return isAsked ? `${give ? (give[0] === "G" ? "Set " : "set ") : ""}${names}` : article + names;
  }

  const [lead = "", key, value] = SUBJECT.exec(message) ?? [];
  const subject = lead && rewordSubject(key, value);
  const plain = FOR_FORMULAS.reduce(
    (text, [pattern, words]) => text.replace(pattern, words),
    message.slice(lead.length).replace("it as this argument", key),
  );
  const rule = plain.replace(mentions, rewordMention);
  const text = subject + rule;
  return { text: subject.includes("=") || !lead ? text : capitalised(text), keys: [...keys] };
}
