import { check } from "../../core/errors";
import { listSome } from "../../core/list-some";
import type { ListedQuote } from "../../quotes/listing";
import type { ChainHints } from "./chain-hints";
import { INDEX_ROOT } from "./chain-vocabulary";
import { nameOf } from "./list-quotes";
import { optionGap, Question } from "./questions";
import type { Recognition } from "./recognition";

/** Marks the quotes of every underlying but the chosen one, and gives that one's name. With several, the user must choose. */
export function chooseUnderlying(quotes: readonly ListedQuote[], hints: ChainHints, found: Recognition): string {
  const readable = quotes.filter(({ fault }) => !fault);
  const names = new Set(readable.map(({ underlying }) => underlying));
  // A digit after a root marks contracts adjusted for a corporate action.
  const familyOf = (name: string): string =>
    INDEX_ROOT.exec(name)?.[1] ?? (/.\d$/.test(name) && names.has(name.slice(0, -1)) ? name.slice(0, -1) : name);
  const families = new Map([...names].map((name) => [name, familyOf(name)]));
  const underlyings = [...new Set(families.values())].filter(Boolean).sort();
  const roots = [...new Set(readable.map(({ root }) => root))].filter(Boolean).sort();
  Object.assign(found, { underlyings, roots });

  const root = hints.root === undefined ? undefined : nameOf(hints.root);
  const rootRule =
    roots.length > 0 ? `the chain has ${listSome(roots)}` : "the chain names no roots; leave this option out";
  check(root === undefined || roots.includes(root), "root", hints.root, rootRule);
  if (hints.underlying === "*") return underlyings[0] ?? "";
  const named = hints.underlying ?? readable.find((quote) => quote.root === root)?.underlying;
  if (named === undefined && underlyings.length > 1) {
    const example = `underlying=${underlyings[0].slice(0, 20)}`;
    throw new Question(
      `The chain holds several underlyings: ${listSome(underlyings)}. Choose one with an option such as ${example}.`,
      optionGap(`which underlying (${listSome(underlyings)})`, example, { underlying: underlyings[0] }),
    );
  }
  if (named === undefined) return underlyings[0] ?? "";

  const chosen = familyOf(nameOf(named));
  check(
    underlyings.includes(chosen),
    "underlying",
    named,
    `the chain has ${listSome(underlyings) || "no names of underlyings"}`,
  );
  for (const quote of quotes) {
    if (underlyings.length > 1 && families.get(quote.underlying) !== chosen) quote.fault = "other underlying";
  }
  return chosen;
}
