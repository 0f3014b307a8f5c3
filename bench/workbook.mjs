// After a build: node --expose-gc bench/workbook.mjs
// Times the built functions on workbooks as desks build them, and calibration on a chain of the size of Cboe's SPX.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loadFunctions } from "./load-functions.mjs";
import { madeUpChain, TODAY } from "./made-up-chain.mjs";
import { column, figure, longestHold, milliseconds, spell, summarise, table } from "./measure.mjs";

const LEVY = loadFunctions();
const row = table("Work", "Result, in ms unless stated");

const size = gzipSync(readFileSync(new URL("../dist/functions.js", import.meta.url))).length;
row("`functions.js`, gzipped", `${figure(size / 1000)} kB`);
const timeOneLoad = `import { loadFunctions } from "${new URL("load-functions.mjs", import.meta.url)}";
  const start = performance.now();
  loadFunctions();
  console.log(performance.now() - start);`;
const loadTimes = Array.from({ length: 15 }, () =>
  Number(execFileSync(process.execPath, ["--input-type=module", "--eval", timeOneLoad], { encoding: "utf8" })),
);
row("Loading it in a new process", spell(summarise(loadTimes)));

const examples = new Map(
  LEVY.MODELS()
    .slice(1)
    .map((line) => [line[0], line[5]]),
);
const models = [...examples.values()];
const oneCall = (model, spot, strike, years) =>
  LEVY.CALL([[model]], [[spot]], [[strike]], [[years]], [[0.03]], null, null);

function separateCells(factor) {
  const model = examples.get("HESTON");
  for (let i = 0; i < 10_000; i++) oneCall(model, 100 * factor, 80 + 0.08 * Math.floor(i / 20), (1 + (i % 20)) / 10);
}
row("10,000 Heston `CALL` cells over 20 expiries, after the spot moves", await milliseconds(separateCells, 10));

function mixedRows(rows, expiries) {
  const draw = (salt, count) => Array.from({ length: rows }, (_, i) => Math.floor(count * ((i * salt) % 1)));
  const modelCells = column(draw(Math.SQRT2, models.length).map((i) => models[i]));
  const strikes = column(draw(Math.PI, 400).map((i) => 80 + i / 10));
  const days = draw(Math.E, expiries);
  return (factor) =>
    LEVY.CALL(
      modelCells,
      [[100]],
      strikes,
      column(days.map((i) => factor * (0.02 + (3 * i) / expiries))),
      [[0.03]],
      null,
      null,
    );
}
for (const rows of [100_000, 400_000]) {
  const work = mixedRows(rows, 100);
  const title = `One formula over ${rows.toLocaleString("en")} shuffled rows of ${models.length} models and 100 expiries`;
  row(
    title,
    `${await milliseconds(work, 3)}, holding the thread for at most ${figure(await longestHold(() => work(1)))} ms`,
  );
}
row("100,000 rows, each with an expiry of its own", await milliseconds(mixedRows(100_000, 1e9), 3));

function heapAfterCalls(from, to) {
  for (let i = from; i < to; i++)
    oneCall(`VG(0.12, 0.2, ${-0.1 - Math.floor(i / 50) * 1e-6})`, 100, 90 + (i % 20), 0.1 + Math.floor(i / 10) * 1e-5);
  globalThis.gc();
  return figure(process.memoryUsage().heapUsed / 1e6);
}
row(
  "Heap after 100,000 and a million calls of ever new models and expiries",
  `${heapAfterCalls(0, 1e5)} MB, ${heapAfterCalls(1e5, 1e6)} MB`,
);

const chain = await madeUpChain(LEVY);
const calibrate = (model, factor) => LEVY.CALIBRATE([[model]], chain, [[TODAY]], [[`minPrice=${0.1 * factor}`]], {});
const { quotes, expiries } = Object.fromEntries(await calibrate("ATS", 1));
row("`CALIBRATE` again with nothing changed", await milliseconds(() => calibrate("ATS", 1), 5));

const modelRow = table(
  `\`CALIBRATE\`: ${chain.length - 1} contracts, ${quotes} used, ${expiries} expiries`,
  "Time, ms",
);
for (const name of examples.keys()) modelRow(name, await milliseconds((factor) => calibrate(name, factor), 3));
