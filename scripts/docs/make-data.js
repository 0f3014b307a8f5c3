// After a build: writes the made-up chain and price history that the tutorials use.
const { writeFileSync } = require("node:fs");
const { inProject } = require("../setup/paths");

const levy = require(inProject("lib"));

const TODAY = "2026-01-05";
const EXPIRIES = ["2026-01-16", "2026-02-20", "2026-03-20", "2026-06-19", "2026-09-18", "2026-12-18", "2027-12-17"];
const MODEL = "BATES(v0=0.02, kappa=2, theta=0.04, xi=0.7, rho=-0.7, lambda=1.2, muJ=-0.05, sigmaJ=0.06)";
const TICK = 0.05;

const market = levy.market(MODEL, { date: TODAY, spot: 1000, rate: 0.04, dividend: 0.015 });
const quotes = EXPIRIES.flatMap((expiry) => {
  const [lowest, highest] = ["2d put", "2d call"].map((strike) =>
    levy.option(market, { type: "call", strike, expiry }, "strike"),
  );
  const spacing = [5, 10, 25, 50].find((step) => (highest - lowest) / step < 32);
  const rows = [];
  for (let strike = spacing * Math.ceil(lowest / spacing); strike < highest; strike += spacing)
    for (const type of ["call", "put"]) {
      const price = levy.option(market, { type, strike, expiry });
      const half = TICK + 0.004 * price;
      const [bid, ask] = [Math.floor((price - half) / TICK), Math.ceil((price + half) / TICK)];
      rows.push([expiry, type, strike, (TICK * Math.max(bid, 0)).toFixed(2), (TICK * ask).toFixed(2)]);
    }
  return rows;
});

const closes = levy.simulate("NIG(sigma=0.17, nu=0.006, theta=-0.35, mu=0.07)", {
  spot: 1,
  years: 4,
  steps: 1008,
  paths: 1,
  seed: 3,
})[0];
const days = [];
for (const day = new Date(TODAY); days.length < closes.length; day.setUTCDate(day.getUTCDate() - 1))
  if (day.getUTCDay() % 6 !== 0) days.unshift(day.toISOString().slice(0, 10));

const write = (name, rows) => writeFileSync(inProject("docs/data", name), `${rows.join("\n")}\n`);
write("chain.csv", [
  ["Made-up quotes", "", "", "", ""],
  ["Valuation date", TODAY, "", "Spot", 1000],
  ["expiry", "type", "strike", "bid", "ask"],
  ...quotes,
]);
write("prices.csv", [
  ["Made-up prices", ""],
  ["date", "close"],
  ...closes.map((close, i) => [days[i], ((1000 * close) / closes.at(-1)).toFixed(2)]),
]);
