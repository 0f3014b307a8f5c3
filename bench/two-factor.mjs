// After a build: node bench/two-factor.mjs                         times the grid, beside QuantLib's
//                node bench/two-factor.mjs refusals [COUNT] [SEED]  counts what it refuses, in COUNT options of each group
import { countRefusals, price } from "./count-refusals.mjs";
import { column, figure, microseconds, table } from "./measure.mjs";

const HESTON = [0.04, 1.5, 0.04, 0.6, -0.7];
const MODELS = { HESTON, BATES: [...HESTON, 0.4, -0.12, 0.18] };
const STRIKES = column(Array.from({ length: 100 }, (_, i) => 80 + 0.4 * i));
const WORK = [
  ["american put", 100],
  ["american put", STRIKES],
  ["down-and-out call(barrier=80, steps=52)", 100],
  ["down-and-out call(barrier=80)", 100],
  ["down-and-out call(barrier=80, steps=continuous)", 100],
];

async function time() {
  const { askQuantLib } = await import("./quantlib/ask.mjs");
  const row = table("Model", "Option", "Lévy, ms", "Price", "QuantLib, ms", "Price");
  for (const [name, parameters] of Object.entries(MODELS)) {
    const [peer] = askQuantLib("grid", name, parameters.length, parameters);
    for (const [type, strikes] of WORK) {
      const work = (years) => price(`${name}(${parameters})`, type, 100, strikes, years, 0.05);
      const ours = figure((await microseconds(work, { batches: 4 })) / 1000);
      if (strikes === STRIKES) row(name, `${type}, 100 strikes`, ours, "", "", "");
      else {
        const theirs =
          peer && type === "american put" ? [figure(peer.time / 1000), peer.results[0].toFixed(4)] : ["", ""];
        row(name, type, ours, (await work(1))[0][0].toFixed(4), ...theirs);
      }
    }
  }
}

/** Most break the Feller condition, as calibrated models do. */
function drawModel(draw, pick) {
  const spread = (low, high) => Number(Math.exp(draw(Math.log(low), Math.log(high))).toPrecision(3));
  const heston = [spread(0.008, 0.3), spread(0.3, 10), spread(0.02, 0.2), spread(0.2, 2.5), draw(-0.95, 0.3)];
  const jumps = [spread(0.05, 3), draw(-0.25, 0.05), spread(0.02, 0.3)];
  return pick(`HESTON(${heston})`, `HESTON(${heston})`, `BATES(${heston},${jumps})`);
}

const [task, ...numbers] = process.argv.slice(2);
await (task === "refusals" ? countRefusals(["exercise", "dates", "continuous"], numbers, drawModel) : time());
