import { calibrate } from "../../src/functions/formulas/calibrate";
import { hedge, vegas } from "../../src/functions/formulas/hedging";
import { cells } from "./functions";
import { MARKET, TODAY } from "./model-chain";
import { volChain } from "./vol-chain";

const { spot, rate, dividend } = MARKET;
export const CHAIN = volChain();
export const FLAT = volChain(() => 0.2);
export const BUCKETS = ["vega 6m", "vega 1y", "vega 2y", "vega 5y"];

const column = (table, index) => Object.fromEntries(table.map((row) => [row[0], row[index]]));
export const sumOf = (figures, labels) => labels.reduce((sum, label) => sum + figures[label], 0);
export const modelOf = async (name, chain = CHAIN) => (await cells(calibrate, name, chain, TODAY))[0][1];
export const termsOf = ([, type, strike, expiry]) => [type, spot, strike, (expiry - TODAY) / 365, rate, dividend];

export async function vegasOf(book, model, chain = CHAIN, options = "") {
  const table = await cells(vegas, book, model, chain, TODAY, options);
  expect(table[0][0]).toBe("value");
  return { ...column(table, 1), errors: column(table, 2) };
}

export async function hedgeOf(book, hedges, model, options = "") {
  const table = await cells(hedge, book, hedges, model, CHAIN, TODAY, options);
  const end = table.findIndex(([label]) => label === "warning");
  return { trades: table.slice(1, end), warning: table[end][1], before: column(table, 1), after: column(table, 2) };
}
