// The arguments that several functions share.
import { BoundedCache, type Cell } from "../engine/services/cells";
import { check } from "../engine/services/errors";
import { formatModel, isModelTable, type Model, modelFromCells, parseModel } from "../engine/services/models";
import {
  type CashDividend,
  type Contract,
  hasStrike,
  readCashDividends,
  readContract,
} from "../engine/services/prices";
import { toCellError } from "./cell-errors";
import { type Argument, toGrid, toGridOfNumbers } from "./cells-in";
import { asNumber, type Input, optional, required } from "./input";
import { checkDividendAmounts } from "./typed-prices";

function asModel(cell: Cell): Model {
  check(typeof cell === "string", "model", cell, 'must be model text, such as "BS(sigma=0.2)"');
  return parseModel(cell);
}

/** A range of names and values is one model, and any other range is one model in each cell. */
export function modelInput(argument: Argument): Input<Model> {
  const isOneCell = !argument || (argument.length === 1 && argument[0].length === 1);
  const grid = isOneCell ? undefined : toGrid(argument);
  if (!grid || !isModelTable(grid)) return required("model", argument, asModel);
  // Going through the text finds the work already done for the same model.
  return required("model", [["table"]], () => parseModel(formatModel(modelFromCells(grid))));
}

export function numberInput(name: string, argument: Argument): Input<number> {
  return required(name, argument, asNumber);
}

type TermInputs = [
  spot: Input<number>,
  strike: Input<number>,
  years: Input<number>,
  rate: Input<number>,
  dividend: Input<number>,
];

export function termInputs(
  spot: Argument,
  strike: Argument,
  years: Argument,
  rate: Argument,
  dividend: Argument,
): TermInputs {
  return [
    numberInput("spot", spot),
    numberInput("strike", strike),
    numberInput("years", years),
    numberInput("rate", rate),
    optional("dividend", dividend, asNumber, 0),
  ];
}

/** An optional argument that is text. A blank cell may arrive as 0, which no such argument can mean. */
export function optionalText<Value>(
  name: string,
  argument: Argument,
  read: (text: string) => Value,
  ifBlank: Value,
): Input<Value> {
  return optional(name, argument, (cell) => (cell === 0 ? ifBlank : read(String(cell))), ifBlank);
}

/** The same for any contract. Where a type has no strike, a blank one is read as 0 and does not leave the result empty. */
export function contractTermInputs(type: Argument, ...terms: Parameters<typeof termInputs>): TermInputs {
  const inputs = termInputs(...terms);
  if (type?.length === 1 && type[0].length === 1 && (type[0][0] === "call" || type[0][0] === "put")) return inputs;
  const strike = terms[1];
  const hasBlank = !strike || strike.some((row) => row.some((cell) => cell === null || cell === ""));
  if (hasBlank && toGrid(type).flat().some(isStrikeless)) inputs[1] = optional("strike", strike, asNumber, 0);
  return inputs;
}

function isStrikeless(cell: Cell): boolean {
  try {
    return !hasStrike(asContract(cell));
  } catch {
    return false;
  }
}

const contracts = new BoundedCache<string, Contract>(64);

export function asContract(cell: Cell): Contract {
  if (cell === "call" || cell === "put") return readContract("type", cell);
  return contracts.get(String(cell), (text) => readContract("type", text));
}

/** One table for the whole call. A fault in it is the formula's result. */
export function cashDividendsIn(argument: Argument, spot: Argument): CashDividend[] | undefined {
  if (!argument) return undefined;
  try {
    const table = toGridOfNumbers(argument);
    checkDividendAmounts(table, toGrid(spot));
    return readCashDividends(table);
  } catch (error) {
    throw toCellError(error);
  }
}
