// After a build: node bench/model-risk.mjs
// Calibrates each model to the manual's chain, and prices a European, a barrier and an Asian: docs/model-risk.md.
import { readFileSync } from "node:fs";
import { loadFunctions } from "./load-functions.mjs";
import { column, table } from "./measure.mjs";

const LEVY = loadFunctions();
const CHAIN = column(
  readFileSync(new URL("../docs/data/chain.csv", import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/),
);
const MODELS = ["BS", "MERTON", "KOU", "VG", "NIG", "NTS", "CGMY", "ATSPOWER", "ATS", "ADDITIVE", "HESTON", "BATES"];
const TYPES = ["put", "down-and-out put(barrier=800)", "asian put(steps=12)"];
const [SPOT, STRIKE, EXPIRY, YEARS] = [1000, 1000, "2026-12-18", 347 / 365];
/** Where only EXOTIC prices the Asian. */
const SIMULATION = "paths=400000";

const call = (name, ...values) =>
  LEVY[name](...Array.from({ length: LEVY[name].length - 1 }, (_, i) => cellOf(values[i] ?? null)), {});
const cellOf = (value) => (value === null || Array.isArray(value) ? value : [[value]]);

/** EXOTIC takes one rate and one yield. The chain was made with flat ones. */
async function simulated(model, market, type) {
  const [[discount, forward]] = await call("OPTION", market, "put", STRIKE, EXPIRY, [["discount", "forward"]]);
  const [rate, dividend] = [discount, (discount * forward) / SPOT].map((factor) => -Math.log(factor) / YEARS);
  return (await call("EXOTIC", model, type, SPOT, STRIKE, YEARS, rate, dividend, SIMULATION))[0];
}

const row = table("Model", "Inside the spread", "European", "Barrier", "Asian");
const found = [];
for (const name of MODELS) {
  const fit = Object.fromEntries(await call("CALIBRATE", name, CHAIN));
  const [[market]] = await call("SURFACE", name, CHAIN);
  const prices = [];
  for (const type of TYPES) {
    const isSimulated = type.startsWith("asian") && ["HESTON", "BATES"].includes(name);
    prices.push(
      isSimulated ? await simulated(fit.model, market, type) : (await call("OPTION", market, type, STRIKE, EXPIRY))[0],
    );
  }
  found.push({ insideSpread: fit.insideSpread, prices: prices.map(([price]) => price) });
  row(
    name,
    `${Math.round(100 * fit.insideSpread)}%`,
    ...prices.map((cells) => cells.map((cell) => cell.toFixed(2)).join(" ± ")),
  );
}

function spreadRow(title, models) {
  const spreads = TYPES.map((_, i) => {
    const prices = models.map((model) => model.prices[i]);
    const [low, high] = [Math.min(...prices), Math.max(...prices)];
    return `${(high - low).toFixed(2)} (${((200 * (high - low)) / (high + low)).toFixed(1)}%)`;
  });
  row(title, "", ...spreads);
}
spreadRow("Highest less lowest", found);
spreadRow(
  "The same, of the close fits",
  found.filter(({ insideSpread }) => insideSpread > 0.75),
);
