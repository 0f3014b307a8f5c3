// After a build: draws the tutorials' pictures. They are committed, so that reading the manual needs no build.
const { readFileSync, writeFileSync } = require("node:fs");
const { getBrowser } = require("../browser/get-browser");
const { command } = require("../setup/command");
const { inProject } = require("../setup/paths");

const levy = require(inProject("lib"));

const dataOf = (name) => readFileSync(inProject("docs/data", name), "utf8");
const between = (from, to, count) => Array.from({ length: count + 1 }, (_, i) => from + (i * (to - from)) / count);
const curve = (name, xs, valueAt) => xs.map((x) => ({ name, x, y: valueAt(x) }));

function smiles(market) {
  const expiries = ["2026-02-20", "2026-06-19", "2027-12-17"];
  const quotes = levy.chain(dataOf("chain.csv")).filter(({ type, strike }) => (type === "put") === strike < 1000);
  const dots = quotes
    .filter(({ expiry, strike }) => expiries.includes(expiry) && strike >= 800 && strike <= 1200)
    .map(({ expiry, strike, impliedVol }) => ({ name: expiry, x: strike, y: 100 * impliedVol }));
  const lines = expiries.flatMap((expiry) => {
    const strikes = dots.filter(({ name }) => name === expiry).map(({ x }) => x);
    const vol = (strike) => 100 * levy.option(market, { type: "call", strike, expiry }, "vol");
    return curve(expiry, between(strikes[0], strikes.at(-1), 40), vol);
  });
  return { x: { label: "Strike" }, y: { label: "Implied volatility, %" }, lines, dots };
}

function matrix() {
  const page = readFileSync(inProject("docs/tutorials/volatility-matrix.md"), "utf8");
  const [header, , ...rows] = page.match(/^\|.*/gm).map((line) => line.match(/[^|\s]+/g));
  const terms = { valuationDate: "2026-01-05", spot: 1000, rate: 0.04, dividend: 0.015, minDelta: 0 };
  const market = levy.surface("ADDITIVE", [header, ...rows], terms);
  const dots = rows.flatMap(([name, ...vols]) =>
    vols.map((vol, i) => ({ name, x: 10 * parseFloat(header[i + 1]), y: Number(vol) })),
  );
  const lines = rows.flatMap(([expiry]) =>
    curve(
      expiry,
      between(900, 1100, 40),
      (strike) => 100 * levy.option(market, { type: "call", strike, expiry }, "vol"),
    ),
  );
  return { x: { label: "Strike" }, y: { label: "Implied volatility, %" }, lines, dots };
}

function american() {
  const terms = {
    years: 0.75,
    rate: 0.05,
    cashDividends: [
      [0.2, 1.5],
      [0.7, 1.5],
    ],
  };
  const lines = [
    ["call", 95],
    ["put", 105],
  ].flatMap(([type, strike]) => {
    const price = (style, spot) => levy.price("BS(0.25)", { ...terms, type: style + type, spot, strike });
    return curve(`${strike} ${type}`, between(70, 130, 30), (spot) => price("american ", spot) - price("", spot));
  });
  return { x: { label: "Spot" }, y: { label: "American less European", zero: true }, lines };
}

function barrier(market) {
  const types = { "Plain put": "put", "Knock-out": "down-and-out put(barrier=850, steps=36)" };
  const lines = Object.entries(types).flatMap(([name, type]) =>
    curve(name, [850, ...between(850.5, 1100, 40)], (spot) =>
      levy.option(levy.move(market, { spot }), { type, strike: 1000, expiry: "2026-09-18" }),
    ),
  );
  return { x: { label: "Spot" }, y: { label: "Value" }, lines };
}

function tails() {
  const returns = levy.returns(dataOf("prices.csv"));
  const losses = returns.map((value) => -100 * value).sort((a, b) => b - a);
  const dots = losses.filter((loss) => loss > 1).map((x, i) => ({ name: "History", x, y: (i + 0.5) / losses.length }));
  const lines = Object.entries({ NIG: "NIG", Normal: "BS" }).flatMap(([name, family]) => {
    const { model } = levy.fit(family, returns);
    return curve(name, between(1, losses[0], 60), (loss) => levy.cdf(model, -loss / 100, 1 / 252)).filter(
      ({ y }) => y > 2e-4,
    );
  });
  return {
    x: { label: "Daily loss, %" },
    y: { label: "Chance of a larger one", type: "log", tickFormat: "%", ticks: [0.001, 0.01, 0.1] },
    lines,
    dots,
  };
}

/** Runs in the page. */
function draw({ x, y, lines, dots = [] }) {
  const { Plot } = globalThis;
  const svg = Plot.plot({
    width: 640,
    height: 320,
    marginLeft: 50,
    marginRight: 90,
    marginTop: 30,
    marginBottom: 40,
    style: { background: "white", color: "#222", fontSize: "13px" },
    x,
    y: { grid: true, insetBottom: 12, ...y },
    color: { type: "categorical" },
    marks: [
      Plot.dot(dots, { x: "x", y: "y", stroke: "#555", r: 2 }),
      Plot.line(lines, { x: "x", y: "y", stroke: "name", strokeWidth: 2 }),
      Plot.text(
        lines,
        Plot.selectLast({ x: "x", y: "y", z: "name", text: "name", fill: "name", textAnchor: "start", dx: 6 }),
      ),
    ],
  });
  return new globalThis.XMLSerializer().serializeToString(svg);
}

command(async () => {
  const market = levy.surface("ADDITIVE", dataOf("chain.csv"));
  const browser = await require("playwright-core").chromium.launch({ executablePath: getBrowser() });
  const page = await browser.newPage();
  for (const script of ["d3/dist/d3.min.js", "@observablehq/plot/dist/plot.umd.min.js"])
    await page.addScriptTag({ path: inProject("node_modules", script) });
  for (const [name, figure] of Object.entries({ smiles, matrix, american, barrier, tails }))
    writeFileSync(inProject("docs/images", `${name}.svg`), await page.evaluate(draw, figure(market)));
  await browser.close();
});
