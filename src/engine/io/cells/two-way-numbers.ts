// "4.000" is four in London and four thousand in Milan. It is read as four only where thousands make no sense.
import { InputError, quote } from "../../core/errors";
import { readTypedNumber } from "./typed-number";

const POINT_OR_GROUP = /^\s*[-+\u2010-\u2015\u2212]?[1-9]\d{0,2}\.\d{3}\s*$/;
/** Halfway from a number to its thousandfold, on a log scale. */
const HALFWAY = Math.sqrt(1000);

/** A price as it was given. */
export interface TypedPrice {
  readonly name: string;
  readonly cell: unknown;
  /** True for a premium, rebate or dividend, which may be any share of the spot. Other prices lie near the spot. */
  readonly isAmount?: boolean;
}

export function readsTwoWays(cell: unknown): cell is string {
  return typeof cell === "string" && POINT_OR_GROUP.test(cell);
}

/** The other reading of such text. */
function asThousands(text: string): number {
  return readTypedNumber(text.replace(".", "")) ?? NaN;
}

export function twoWayError(name: string, text: string): InputError {
  const digits = text.trim().replace(",", ".");
  const [small, large] = [readTypedNumber(digits), asThousands(digits)];
  const plain = Number.isInteger(small) ? small : `${digits}0`;
  return new InputError(`${quote(name, text.trim())}: could be ${small} or ${large}. Write ${plain} or ${large}.`);
}

/** For a number of any size, which nothing beside it can settle. */
export function checkOneWay(name: string, cell: unknown): void {
  if (readsTwoWays(cell)) throw twoWayError(name, cell);
}

function valueOf({ cell }: TypedPrice): number {
  return typeof cell === "number" ? cell : ((typeof cell === "string" ? readTypedNumber(cell) : undefined) ?? NaN);
}

/** Refuses a price that reads two ways, unless the first price that reads one way shows that it is not in thousands. */
export function checkTypedPrices(prices: readonly TypedPrice[]): void {
  const sure = prices.find((price) => !price.isAmount && !readsTwoWays(price.cell) && valueOf(price) > 0);
  const level = sure ? valueOf(sure) : Infinity;
  for (const price of prices) {
    if (!readsTwoWays(price.cell)) continue;
    const isSettled = valueOf(price) * (price.isAmount ? 1000 : HALFWAY) > level;
    if (!isSettled) throw twoWayError(price.name, price.cell);
  }
}
