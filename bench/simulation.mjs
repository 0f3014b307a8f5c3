// After a build: node bench/simulation.mjs
// Times EXOTIC on 100,000 paths of 52 steps, SIMULATE at its size limit, and VEGAS on a synthetic chain.
import { loadFunctions } from "./load-functions.mjs";
import { column, figure, longestHold, milliseconds, table } from "./measure.mjs";

const LEVY = loadFunctions();
const asRange = (value) => (Array.isArray(value) ? value : [[value]]);
/** Calls a formula with null for the arguments left out, and then the invocation. */
const call = (formula, ...values) =>
  formula(...Array.from({ length: formula.length - 1 }, (_, i) => (i < values.length ? asRange(values[i]) : null)), {});

const MODELS = {
  VG: "VG(sigma=0.12, nu=0.2, theta=-0.14)",
  ATS: "ATS(alpha=0.5, t=[0.25, 1], sigma=[0.15, 0.15], k=[0.25, 1], eta=[12, 6])",
  NIG: "NIG(sigma=0.16, nu=0.3, theta=-0.18)",
  CGMY: "CGMY(C=0.5, G=6, M=18, Y=0.7)",
  MERTON: "MERTON(sigma=0.15, lambda=0.5, muJ=-0.12, sigmaJ=0.15)",
  HESTON: "HESTON(v0=0.04, kappa=1.5, theta=0.04, xi=0.6, rho=-0.7)",
  BNS: "BNS(v0=0.03, lambda=1.7, a=0.6, b=20, rho=-2.5)",
};
const PAYOFFS = ["asian call", "down-and-out put(barrier=80)"];

const exoticRow = table("EXOTIC, 100,000 paths of 52 steps", ...PAYOFFS.map((payoff) => `${payoff}, ms`));
for (const [name, model] of Object.entries(MODELS)) {
  const times = [];
  for (const payoff of PAYOFFS) {
    const work = (factor) => call(LEVY.EXOTIC, model, payoff, 100 * factor, 100, 1, 0.03, 0, "paths=100000, steps=52");
    times.push(await milliseconds(work, 3));
  }
  exoticRow(name, ...times);
}

const largest = () => call(LEVY.SIMULATE, MODELS.VG, 100, 1, 199, 10_000, 0.03, 0, "");
table("SIMULATE", "ms", "Longest hold, ms")(
  "VG, 2,000,000 cells",
  await milliseconds(largest, 3),
  figure(await longestHold(largest)),
);

const TODAY = 46_000;
const chain = [["expiry", "type", "strike", "price"]];
for (const days of [30, 61, 91, 122, 182, 274, 365, 548, 730, 1095]) {
  const strikes = Array.from({ length: 41 }, (_, i) =>
    Math.round(4000 * Math.exp(0.012 * (i - 22) * Math.sqrt(days / 365))),
  );
  for (const type of ["call", "put"]) {
    const prices = await call(LEVY.PRICE, MODELS.ATS, type, 4000, column(strikes), days / 365, 0.03, 0.01, "");
    strikes.forEach((strike, i) => chain.push([TODAY + days, type, strike, prices[i][0]]));
  }
}
const vanillas = Array.from({ length: 100 }, (_, i) => [i % 3 ? 10 : -20, "call", 3500 + 10 * i, TODAY + 30 + 7 * i]);
const barrier = [10, "down-and-in put(barrier=3200, steps=52)", 4000, TODAY + 365];

const vegasRow = table("VEGAS, 10 expiries", "100 vanillas, ms", "Another book, ms", "With a weekly barrier, ms");
for (const name of ["NIG", "HESTON", "ATS", "ADDITIVE"]) {
  const [[, model]] = await call(LEVY.CALIBRATE, name, chain, TODAY, "");
  const vegas = (book, options) => call(LEVY.VEGAS, book, model, chain, TODAY, options);
  const scaled = (book, factor) => book.map(([quantity, ...terms]) => [factor * quantity, ...terms]);
  vegasRow(
    name,
    // Other settings make another surface, which is recalibrated afresh.
    await milliseconds((factor) => vegas(vanillas, `minPrice=${0.1 * factor}`), 3),
    await milliseconds((factor) => vegas(scaled(vanillas, factor), ""), 3),
    await milliseconds((factor) => vegas([...vanillas, barrier.with(2, 4000 * factor)], ""), 2),
  );
}
