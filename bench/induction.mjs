// After a build: node bench/induction.mjs                         times Americans and barriers under three models
//                node bench/induction.mjs refusals [COUNT] [SEED]  counts the refusals, in COUNT of each group
import { countRefusals, price } from "./count-refusals.mjs";
import { column, milliseconds, table } from "./measure.mjs";

const MODELS = {
  NIG: "NIG(alpha=15, beta=-5, delta=0.5)",
  VG: "VG(sigma=0.12, nu=0.2, theta=-0.14)",
  ATS: "ATS(alpha=0.5, t=[0.25, 1], sigma=[0.15, 0.15], k=[0.25, 1], eta=[12, 6])",
};
const STRIKES = column(Array.from({ length: 100 }, (_, i) => 80 + 0.4 * i));
const OPTIONS = [
  ["american put", 100],
  ["american put", STRIKES],
  ["down-and-out call(barrier=80, steps=52)", 100],
  ["up-and-out call(barrier=120)", 100],
  ["up-and-out call(barrier=120, steps=continuous)", 100],
];

async function time() {
  const row = table("One year, ms", ...Object.keys(MODELS));
  for (const [type, strikes] of OPTIONS) {
    const times = [];
    for (const model of Object.values(MODELS))
      times.push(await milliseconds((years) => price(model, type, 100, strikes, years, 0.05), 3));
    row(strikes === STRIKES ? `${type}, 100 strikes` : type, ...times);
  }
}

const [task, ...numbers] = process.argv.slice(2);
await (task === "refusals" ? countRefusals(["exercise", "dates", "continuous"], numbers) : time());
