// After a build: node bench/quantlib.mjs
// Times the built functions, cells in and cells out, beside QuantLib's fastest and most accurate engines.
import { readFileSync } from "node:fs";
import { loadFunctions } from "./load-functions.mjs";
import { column, figure, spell as spellTime, table, timing } from "./measure.mjs";
import { askQuantLib, quantLibVersion } from "./quantlib/ask.mjs";

const LEVY = loadFunctions();
const cells = (...values) => values.map((value) => (Array.isArray(value) ? column(value) : [[value]]));
const counted = (items) => [items.length, items];
const worst = (errors) => Math.max(...errors.map((error) => (Number.isFinite(error) ? Math.abs(error) : Infinity)));
const small = (error) => (error === Infinity ? "failed" : error.toExponential(0));

console.log(
  quantLibVersion ? `QuantLib ${quantLibVersion}` : "QuantLib or a C++ compiler is missing, so only Lévy is timed.",
);
const row = table(
  "Work",
  "Lévy, µs",
  "Error",
  "Fastest QuantLib, µs",
  "Error",
  "Times faster",
  "Most accurate QuantLib, µs",
  "Error",
);

function compare(title, ours, peers, { count = 1, errorOf, spell = small }) {
  const errors = peers.map(({ results }) => errorOf(results));
  const show = (i) => [`${figure(peers[i].time / count)} (${peers[i].engine})`, spell(errors[i])];
  const theirs = peers.length
    ? [...show(0), figure(peers[0].time / ours.time.median), ...show(errors.indexOf(Math.min(...errors)))]
    : [];
  row(title, spellTime(ours.time, count), spell(errorOf(ours.results)), ...theirs);
}

const STRIKES = Array.from({ length: 100 }, (_, i) => 80 + 0.4 * i);
for (const { model, days, calls } of JSON.parse(readFileSync(new URL("quantlib/true-prices.json", import.meta.url)))) {
  const [name] = model.split("(");
  const parameters = model.match(/(?<==)[-\d.]+/g);
  for (const [work, strikes, truth] of [
    ["one option", [100], [calls[10]]],
    ["per option of 100", STRIKES, calls],
  ]) {
    const [modelCell, spot, strikeCells, rate] = cells(model, 100, strikes, 0.05);
    const price = (factor) => LEVY.CALL(modelCell, spot, strikeCells, [[(days / 365) * factor]], rate);
    const ours = {
      results: (await price(1)).flat(),
      time: await timing(price, { repeats: strikes.length > 1 ? 50 : 500 }),
    };
    const peers = askQuantLib("price", name, days, counted(parameters), counted(strikes));
    const errorOf = (prices) => worst(truth.map((value, i) => prices[5 * i] - value));
    compare(`${name}, ${days} d, ${work}`, ours, peers, { count: strikes.length, errorOf });
  }
}

const quotes = [];
for (let vol = 0.05; vol < 1; vol += 0.05) {
  for (let deviations = -4; deviations <= 4; deviations += 0.25) {
    const [type, strike] = [deviations < 0 ? "put" : "call", 100 * Math.exp(deviations * vol)];
    const [[price]] = LEVY.PRICE(...cells(`BS(${vol})`, type, 100, strike, 1, 0));
    quotes.push({ vol, type, strike, price });
  }
}
const [prices, types, levels] = cells(...["price", "type", "strike"].map((key) => quotes.map((quote) => quote[key])));
const invert = (factor) => LEVY.IMPVOL(prices, types, [[100 * factor]], levels, [[1]], [[0]]);
compare(
  "Implied volatility",
  { results: (await invert(1)).flat(), time: await timing(invert, { repeats: 20 }) },
  askQuantLib("invert", counted(quotes.map(({ type, strike, price }) => [type === "call" ? 1 : -1, strike, price]))),
  { count: quotes.length, errorOf: (vols) => worst(vols.map((vol, i) => vol / quotes[i].vol - 1)) },
);

// A Bates surface, which Heston cannot match exactly. The error is the sum of squares, in volatility points.
const TODAY = 46000;
const surface = [14, 42, 77, 168, 259, 343, 525, 700].flatMap((days) =>
  Array.from({ length: 13 }, (_, i) => {
    const terms = cells("BATES(0.06, 2, 0.05, 0.7, -0.6, 0.8, -0.1, 0.12)", 100, 80 + 3.5 * i, days / 365, 0.05);
    return {
      days,
      strike: 80 + 3.5 * i,
      vol: LEVY.SMILE(...terms)[0][0],
      call: LEVY.CALL(...terms)[0][0],
      put: LEVY.PUT(...terms)[0][0],
    };
  }),
);
const calibrate = (factor) => {
  const rows = surface.flatMap((quote) =>
    ["call", "put"].map((type) => [TODAY + quote.days, type, quote.strike, quote[type] * factor]),
  );
  const options = "objective=vol, minPrice=0, minDelta=0, maxDelta=1";
  return LEVY.CALIBRATE([["HESTON"]], [["expiry", "type", "strike", "price"], ...rows], [[TODAY]], [[options]], {});
};
const report = Object.fromEntries(await calibrate(1));
compare(
  `Heston calibration, ${report.quotes} quotes`,
  { results: [report.quotes * (100 * report.volRMSE) ** 2], time: await timing(calibrate) },
  askQuantLib("calibrate", counted(surface.map(({ days, strike, vol }) => [days, strike, vol]))),
  { errorOf: ([squares]) => squares, spell: figure },
);
