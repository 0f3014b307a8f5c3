import { check } from "../../core/errors";
import type { Contract } from "../../instruments/instrument";
import type { Exercise } from "../../quotes/chain";
import type { Cell } from "../cells/cells";
import { readContract } from "../contracts/read-contract";

/** What the type of a row says. */
export interface TypeTerms {
  readonly contract: Contract;
  /** The text of the day from which its dates are counted. */
  readonly start?: string;
  /** True for a call or put that says nothing of its exercise. */
  readonly isPlain: boolean;
}

const START = /([(,;])\s*start\s*=([^,;)]*)[,;]?/i;
const EUROPEAN = /^european[\s_-]*/i;

/** The underlying itself. */
export const isStock = (type: string): boolean => /^(stocks?|stk|shares?|equity|etf|underlying|spot)$/i.test(type);

export const isVanilla = (contract: Contract): contract is Contract & { kind: "european" } =>
  contract.kind === "european" && !contract.isDigital;

/** Undefined for a cell that names neither exercise, since a column headed "style" may mean something else. */
export function exerciseOf(cell: Cell | undefined): Exercise | undefined {
  const word = String(cell).trim().toLowerCase();
  return /^(a|am|amer|american)$/.test(word)
    ? "american"
    : /^(e|eu|euro?|european)$/.test(word)
      ? "european"
      : undefined;
}

/** Any contract, and a book's own words: "forward", "stock", "european put" and the term `start`. */
export function readType(text: string): TypeTerms {
  if (/^(forward|fwd)$/i.test(text) || isStock(text)) return { contract: { kind: "forward" }, isPlain: false };
  const start = START.exec(text)?.[2].trim();
  const contract = readContract("type", text.replace(EUROPEAN, "").replace(START, "$1"));
  const isEarly = contract.kind === "american" || contract.kind === "bermudan";
  check(!(isEarly && EUROPEAN.test(text)), "type", text, "names two kinds of exercise; keep one");
  check(start === undefined || "steps" in contract, "type", text, "only a contract with dates has a start");
  return { contract, start, isPlain: isVanilla(contract) && !EUROPEAN.test(text) };
}
