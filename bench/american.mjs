// After a build: node bench/american.mjs
// Times American puts under Black–Scholes, cells in and cells out, beside QuantLib's Andersen–Lake engine.
// Errors are against that engine's high-precision scheme, on a spot of 100 and a rate of 5%.
import { loadFunctions } from "./load-functions.mjs";
import { column, figure, microseconds, table } from "./measure.mjs";
import { askQuantLib } from "./quantlib/ask.mjs";

const LEVY = loadFunctions();
const STRIKES = Array.from({ length: 100 }, (_, i) => 80 + 0.4 * i);
const row = table("Work", "Lévy, µs", "Error", "QuantLib fast, µs", "Error", "QuantLib accurate, µs", "Error");

for (const [days, sigma, dividend] of [
  [365, 0.25, 0],
  [91, 0.4, 0.02],
  [730, 0.3, 0.07],
]) {
  for (const [work, strikes] of [
    ["one put", [100]],
    ["per put of 100", STRIKES],
  ]) {
    const [model, cells] = [[[`BS(${sigma})`]], column(strikes)];
    const price = (factor) =>
      LEVY.PRICE(model, [["american put"]], [[100]], cells, [[(days / 365) * factor]], [[0.05]], [[dividend]]);
    const ours = { results: (await price(1)).flat(), time: await microseconds(price) };
    const peers = askQuantLib("american", days, sigma, dividend, [strikes.length, strikes]);
    const [fast, accurate, truth] = ["fast", "accurate", "high precision"].map((name) =>
      peers.find(({ engine }) => engine === name),
    );
    const errorOf = (results) => Math.max(...results.map((value, i) => Math.abs(value - truth.results[i])));
    const show = (one) =>
      one ? [figure(one.time / strikes.length), truth ? errorOf(one.results).toExponential(0) : ""] : [];
    row(`${days} d, vol ${sigma}, yield ${dividend}, ${work}`, ...[ours, fast, accurate].flatMap(show));
  }
}
