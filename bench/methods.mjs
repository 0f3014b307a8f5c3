// After a build: node bench/methods.mjs
// Prints each method's largest error against the oracle's prices, and the time of the slowest expiry, as the tables of
// docs/classical-methods.md. Then the error of minimal-entropy prices, for docs/measures.md.
import { readFileSync } from "node:fs";
import { loadFunctions } from "./load-functions.mjs";

const LEVY = loadFunctions();
const read = (path) => JSON.parse(readFileSync(new URL(`../test/engine/${path}`, import.meta.url), "utf8"));
const cells = (...values) => values.map((value) => [[value]]);
const printRow = (row) => console.log(`| ${row.join(" | ")} |`);

const SALHI = "carr-madan(n=4096, step=0.25, alpha=1.5, rule=simpson)";
const METHODS = ["default", "carr-madan", SALHI, "lewis", "frft", "newton-cotes"];
const DAYS = [1, 30, 365];
const { spot, rate, dividend, strikes, cases } = read("pricing/method-prices.json");

function milliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The errors at the strikes that the method prices, in units of the spot or of the digital's payout. */
async function errorsOf(method, type, one) {
  const [prices] = await LEVY.PRICE(
    ...cells(one.model, type, spot),
    [strikes],
    ...cells(one.days / 365, rate, dividend, method),
  );
  const unit = type === "call" ? spot : 1;
  return prices.flatMap((price, i) => (typeof price === "number" ? [Math.abs(price - one[type][i]) / unit] : []));
}

for (const type of ["call", "digital call"]) {
  printRow([type, ...DAYS.map((days) => `${days} d`), "slowest expiry"]);
  for (const method of METHODS) {
    const covered = cases.filter(({ model }) => method !== "newton-cotes" || model.startsWith("VG"));
    const row = [method];
    let slowest = 0;
    for (const days of DAYS) {
      const errors = [];
      const refusals = [];
      for (const one of covered.filter((other) => other.days === days)) {
        const start = milliseconds();
        const found = await errorsOf(method, type, one);
        slowest = Math.max(slowest, milliseconds() - start);
        errors.push(...found);
        if (found.length < strikes.length) refusals.push(`${one.model.split("(")[0]} ${strikes.length - found.length}`);
      }
      row.push(Math.max(...errors).toExponential(0) + (refusals.length > 0 ? ` (${refusals.join(", ")})` : ""));
    }
    printRow([...row, `${Math.ceil(slowest)} ms`]);
  }
  console.log();
}

const entropy = read("measures/entropy-prices.json");
let largest = 0;
for (const { model, years, calls } of entropy.cases) {
  const tilted = await LEVY.RISKNEUTRAL(...cells(model, "entropy", entropy.rate, 0));
  const [prices] = await LEVY.CALL(tilted, [[entropy.spot]], [entropy.strikes], ...cells(years, entropy.rate, 0), null);
  largest = Math.max(largest, ...prices.map((price, i) => Math.abs(price - calls[i]) / entropy.spot));
}
console.log(`Minimal entropy: largest error ${largest.toExponential(0)} of the spot`);
