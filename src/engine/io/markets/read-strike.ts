import { check } from "../../core/errors";
import type { StrikeQuote } from "../../risk/markets/strikes";
import type { Cell } from "../cells/cells";
import { readTypedNumber } from "../cells/typed-number";

const SHARE = /^([\d.,]+%)(?:of)?(?:the)?(s|spot|f|fwd|forward)?$/;
const DELTA = /^([-−+]?)([\d.,]+)%?(?:d|δ|delta)(c|call|p|put)?$/;
const RULE = 'give a price, or text such as "95%", "ATM", "ATMF" or "25d"';

/** A price, a share of the spot or the forward, or a delta in percent. */
export function readStrike(cell: Cell): StrikeQuote {
  if (typeof cell === "number") return cell;
  const text = String(cell)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/([\da-z])-(?=[a-z])/g, "$1");
  if (/^(atms?|atmspot|spot)$/.test(text)) return { by: "spot", share: 1, isAtTheMoney: true };
  if (/^(atm)?(f|fwd|forward)$/.test(text)) return { by: "forward", share: 1, isAtTheMoney: true };

  const [, percent, base = "spot"] = SHARE.exec(text) ?? [];
  if (percent) {
    const share = readTypedNumber(percent);
    check(share !== undefined && share > 0, "strike", cell, RULE);
    return { by: base.startsWith("f") ? "forward" : "spot", share };
  }
  const [, sign, digits, side] = DELTA.exec(text) ?? [];
  if (digits) {
    const delta = readTypedNumber(`${digits}%`) ?? NaN;
    check(delta >= 0.01 && delta <= 0.99, "strike", cell, 'give a delta from 1 to 99, as in "25d"');
    const isNegative = sign !== "" && sign !== "+";
    check(!isNegative || !side?.startsWith("c"), "strike", cell, "a call's delta is not negative");
    return { by: "delta", delta, type: isNegative || side?.startsWith("p") ? "put" : side ? "call" : undefined };
  }
  const price = text.includes("%") ? undefined : readTypedNumber(String(cell));
  check(price !== undefined, "strike", cell, RULE);
  return price;
}
