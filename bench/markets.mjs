// After a build: node bench/markets.mjs
// Times OPTION, BOOK, SCENARIOS and BOOKVAR on an ADDITIVE market calibrated to a chain of the size of Cboe's SPX.
import { loadFunctions } from "./load-functions.mjs";
import { madeUpChain, TODAY } from "./made-up-chain.mjs";
import { column, milliseconds, table } from "./measure.mjs";

const LEVY = loadFunctions();
const row = table("Work", "Time, ms");

const [[market]] = await LEVY.SURFACE([["ADDITIVE"]], await madeUpChain(LEVY), [[TODAY]], [["spot=3900"]], {});
const [[, model]] = LEVY.PARAMS([[market]]);
const marketAt = (factor) => LEVY.MOVE([[market]], [[3900 * factor]], null, null)[0][0];

/** Excel sends each cell its own copy of the text. */
function separateCells(text, priceCell) {
  const copies = Array.from({ length: 64 }, () => Buffer.from(text).toString());
  for (let i = 0; i < 10_000; i++) priceCell(copies[i % 64], 3500 + 1.6 * Math.floor(i / 20), (1 + (i % 20)) / 10);
}
const options = (factor) =>
  separateCells(marketAt(factor), (text, strike, years) =>
    LEVY.OPTION([[text]], [["call"]], [[strike]], [[years]], null, {}),
  );
const calls = (factor) =>
  separateCells(model, (text, strike, years) =>
    LEVY.CALL([[text]], [[3900 * factor]], [[strike]], [[years]], [[0.03]], [[0.015]], null),
  );
row(
  `10,000 \`OPTION\` cells over 20 expiries after the spot moves, on ${market.length} characters`,
  await milliseconds(options, 5),
);
row("As many `CALL` cells under the same model", await milliseconds(calls, 5));

function bookOf(size) {
  const draw = (i, salt) => (i * salt) % 1;
  const rows = Array.from({ length: size }, (_, i) => [
    Math.round(100 * draw(i, Math.SQRT2)) - 50,
    i % 2 ? "call" : "put",
    3200 + 5 * Math.round(280 * draw(i, Math.PI)),
    TODAY + 7 + 18 * Math.floor(40 * draw(i, Math.E)),
  ]);
  return [["quantity", "type", "strike", "expiry"], ...rows];
}
const spotMoves = column(Array.from({ length: 21 }, (_, i) => (i - 10) / 50));
const volMoves = [Array.from({ length: 11 }, (_, i) => (i - 5) / 10)];
const returns = [["NIG(sigma=0.18, nu=0.005, theta=-0.2)"]];
for (const size of [1000, 10_000]) {
  const book = bookOf(size);
  const work = {
    "`BOOK`": (text) => LEVY.BOOK(book, text, {}),
    "`SCENARIOS`, 21 by 11,": (text) => LEVY.SCENARIOS(book, text, spotMoves, volMoves, null, {}),
    "`BOOKVAR`": (text) => LEVY.BOOKVAR(book, text, returns, [[0.99]], [[10 / 252]], {}),
  };
  for (const [name, run] of Object.entries(work))
    row(
      `${name} of ${size.toLocaleString("en")} vanillas over 40 expiries`,
      await milliseconds((factor) => run([[marketAt(factor)]]), 2),
    );
}
