// After a build: node bench/asians-lookbacks.mjs                         times one option, and a column of strikes
//                node bench/asians-lookbacks.mjs refusals [COUNT] [SEED]  counts the refusals, in COUNT of each group
import { countRefusals, price } from "./count-refusals.mjs";
import { column, milliseconds, table } from "./measure.mjs";

const MODEL = "NIG(alpha=15, beta=-5, delta=0.5)";
const STRIKES = column(Array.from({ length: 100 }, (_, i) => 80 + 0.4 * i));
const DIVIDENDS = [0.1, 0.35, 0.6, 0.85].map((years) => [years, 0.5]);
const TYPES = [
  "asian call(steps=52)",
  "asian call",
  "geometric asian call(steps=52)",
  "lookback call(steps=52)",
  "lookback call",
  "lookback call(steps=continuous)",
];

async function time() {
  const row = table("Option", "One, ms", "100 strikes", "One, with cash dividends");
  for (const type of TYPES) {
    const timed = (strikes, dividends) =>
      milliseconds((years) => price(MODEL, type, 100, strikes, years, 0.05, 0.02, null, dividends), 5);
    row(type, await timed(100), await timed(STRIKES), await timed(100, DIVIDENDS));
  }
}

const [task, ...numbers] = process.argv.slice(2);
await (task === "refusals" ? countRefusals(["asians", "lookbacks", "continuous lookbacks"], numbers) : time());
