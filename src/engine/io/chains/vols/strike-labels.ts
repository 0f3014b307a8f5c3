import type { OptionType } from "../../../instruments/payoff";
import type { Cell } from "../../cells/cells";
import { roughNumber } from "../../cells/number-text";
import { readShare } from "../../cells/read-share";
import { fold } from "../../cells/words";
import { CURRENCIES } from "./vol-words";

export type QuotePart = "bid" | "ask" | "price";

/** What stands for a strike in a table of volatilities. Only the whole table can tell what a bare number is. */
export interface StrikeLabel {
  readonly kind: "bare" | "share" | "delta" | "atm" | "atmForward" | "riskReversal" | "butterfly";
  /** As written, except that a share is a fraction. */
  readonly value: number;
  /** The number as a cell, for a bare one, whose decimal mark may be in doubt. */
  readonly number?: Cell;
  readonly type?: OptionType;
  readonly part?: QuotePart;
}

const LONGEST_LABEL = 40;
const TOKEN = /[-+]?\d+(?:[.,]\d+)* ?%?|\p{L}+/gu;
const NOISE = new RegExp(`^(${CURRENCIES}|vols?|volatility|iv|sigma|implied|strike|k|x|moneyness|mny|of|spot)$`);
const WITH_NUMBER =
  /^(d|delta|δ)?(?:(c|call)|(p|put)|(rr|r|riskrev|riskreversal)|(bf|b|fly|bfly|butterfly|str|strangle|ss))?(d|delta|δ)?$/;
const PARTS: Readonly<Record<string, QuotePart>> = { bid: "bid", ask: "ask", offer: "ask", mid: "price" };

/** Reads "4500", "95%", "ATM+5%", "ATMF", "25D Put", "10DC", "RR25" and "25d BF bid". Undefined for anything else. */
export function readStrikeLabel(cell: Cell | undefined): StrikeLabel | undefined {
  const plain = roughNumber(cell);
  if (plain !== undefined) return { kind: "bare", value: plain, number: cell };
  if (typeof cell !== "string" || cell.length > LONGEST_LABEL) return undefined;
  const tokens =
    fold(cell)
      .replace("−", "-")
      .replace(/([-+]) (?=\d)/, "$1")
      .match(TOKEN) ?? [];
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token) && !NOISE.test(token));
  const isPart = (word: string): boolean => Object.keys(PARTS).includes(word);
  const part = PARTS[words.find(isPart) ?? ""];
  const letters = words.filter((word) => !isPart(word)).join("");
  const share = readShare(numbers[0]);
  if (numbers.length > 1) return undefined;

  const atm = /^(?:atm|atthemoney|dns|straddle)(?:(f|fwd|forward)|s|dns|vol|straddle)?$/.exec(letters);
  if (atm && !share) return { kind: atm[1] ? "atmForward" : "atm", value: 0, part };
  if (atm && share?.isPercent && /^[-+]/.test(numbers[0])) return { kind: "share", value: 1 + share.value / 100, part };
  const match = WITH_NUMBER.exec(letters);
  if (!match || !share) return undefined;
  const [, before, call, put, reversal, butterfly, after] = match;
  const { value, isPercent } = share;
  if (reversal || butterfly) return { kind: reversal ? "riskReversal" : "butterfly", value: Math.abs(value), part };
  const type = call ? "call" : put ? "put" : undefined;
  if (before || after) return { kind: "delta", value, type, part };
  if (isPercent) return { kind: "share", value: value / 100, type, part };
  return { kind: "bare", value: roughNumber(numbers[0]) ?? value, number: numbers[0], type, part };
}
