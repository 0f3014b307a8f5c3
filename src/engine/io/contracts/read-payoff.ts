import { check } from "../../core/errors";
import type { OptionType, Payoff } from "../../instruments/payoff";

const TYPES: Readonly<Record<string, OptionType>> = {
  call: "call",
  calls: "call",
  c: "call",
  put: "put",
  puts: "put",
  p: "put",
};
const DIGITAL = /digital|binary|cashornothing/;

/** Reads "call", "P", "digital put" and the like. */
export function readPayoff(text: string): Payoff {
  if (text === "call" || text === "put") return { type: text, isDigital: false };
  const plain = text.toLowerCase().replace(/[\s_-]/g, "");
  const word = plain.replace(DIGITAL, "");
  check(Object.hasOwn(TYPES, word), "type", text, 'must be "call", "put", "digital call" or "digital put"');
  return { type: TYPES[word], isDigital: word !== plain };
}
