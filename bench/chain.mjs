// After a build: node bench/chain.mjs [file.csv] [--limits]
// Times LEVY.CHAIN on a synthetic chain of the size and layout of Cboe's SPX download, and on ten times that; or on a
// file that states its own date. --limits adds the largest chain and history that the add-in accepts.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { loadFunctions } from "./load-functions.mjs";
import { longestHold, milliseconds } from "./measure.mjs";

const LEVY = loadFunctions();

const CBOE = { expiries: 44, rows: 9835 };
const SPOT = 3900;

async function syntheticLines(rows, expiries) {
  const lines = [
    `Synthetic Index,Last: ${SPOT},Change: 0`,
    `"Date: June 10, 2022, 4:15 PM EDT",Bid: ${SPOT - 1},Ask: ${SPOT + 1}`,
    "Expiration Date,Calls,Last Sale,Net,Bid,Ask,Volume,IV,Delta,Gamma,Open Interest,Strike,Puts,Last Sale,Net,Bid,Ask,Volume,IV,Delta,Gamma,Open Interest",
  ];
  for (let i = 0; i < expiries; i++) {
    const days = 3 + Math.ceil((i * 1600) / expiries);
    const expiry = new Date(Date.UTC(2022, 5, 10 + days));
    const count = Math.floor((rows * (i + 1)) / expiries) - Math.floor((rows * i) / expiries);
    const strikes = Array.from({ length: count }, (_, k) => [Math.round(200_000 + (400_000 * k) / count) / 100]);
    const prices = (formula) =>
      formula([["BS(sigma=0.25)"]], [[SPOT]], strikes, [[days / 365]], [[0.03]], [[0.015]], null);
    const [calls, puts] = [await prices(LEVY.CALL), await prices(LEVY.PUT)];
    const side = (letter, strike, price) => {
      const symbol = `SPX${expiry.toISOString().slice(2, 10).replaceAll("-", "")}${letter}${String(Math.round(strike * 1000)).padStart(8, "0")}`;
      const [bid, ask] = [Math.max(0.995 * price - 0.1, 0).toFixed(2), (1.005 * price + 0.1).toFixed(2)];
      return `${symbol},${ask},0,${bid},${ask},12,0.25,0.5,0.001,340`;
    };
    const date = expiry.toISOString().slice(0, 10);
    strikes.forEach(([strike], k) =>
      lines.push(`${date},${side("C", strike, calls[k][0])},${strike},${side("P", strike, puts[k][0])}`),
    );
  }
  return lines;
}

const asLines = (lines) => lines.map((line) => [line]);
const asCells = (lines) => Papa.parse(lines.join("\n"), { dynamicTyping: true }).data;

async function time(title, batches, formula) {
  const [rows, hold] = [(await formula()).length, await longestHold(formula)];
  console.log(
    `${title}: ${rows} rows in ${await milliseconds(formula, batches)} ms; longest hold ${hold.toFixed(0)} ms`,
  );
}

async function timeChain(title, lines, runs) {
  for (const [form, shape] of Object.entries({ cells: asCells, lines: asLines })) {
    const grid = shape(lines);
    await time(`${title}, as ${form}`, runs, () => LEVY.CHAIN(grid, null, null, {}));
  }
}

const file = process.argv.slice(2).find((argument) => !argument.startsWith("--"));
if (file) await timeChain(file, readFileSync(file, "utf8").split(/\r?\n/), 15);
else {
  await timeChain("Cboe's size", await syntheticLines(CBOE.rows, CBOE.expiries), 15);
  await timeChain("Ten times that", await syntheticLines(10 * CBOE.rows, 10 * CBOE.expiries), 3);
}
if (process.argv.includes("--limits")) {
  await timeChain("The most rows", await syntheticLines(519_997, 400), 1);
  const history = Array.from({ length: 1_048_576 }, (_, i) => [45_000 - i / 1440, 100 + Math.sin(i)]);
  await time("The longest history", 1, () => LEVY.RETURNS(history, null, {}));
}
