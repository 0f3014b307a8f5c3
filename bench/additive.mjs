// After a build: node bench/additive.mjs [chain.csv] [valuation date] [options]
// Measures how far a calibrated ADDITIVE can be trusted between and beyond the quotes of a chain, or of a made-up one.
import { readFileSync } from "node:fs";
import { loadFunctions } from "./load-functions.mjs";
import { madeUpChain, TODAY } from "./made-up-chain.mjs";
import { column, table } from "./measure.mjs";

const LEVY = loadFunctions();
const [file, givenDate, givenOptions = ""] = process.argv.slice(2);
const chain = file ? column(readFileSync(file, "utf8").split(/\r\n?|\n/)) : await madeUpChain(LEVY);
const date = file ? (givenDate ? [[givenDate]] : null) : [[TODAY]];

const SHAKES = 5;
const WIDE = "minDelta=0.01, maxDelta=0.99";
/** Of the density's peak. */
const BUMP = 0.001;

const optionsWith = (more) => [[[givenOptions, more].filter(Boolean).join(", ")]];
const percent = (share) => `${(100 * share).toFixed(1)}%`;
const rootMeanSquare = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);

/** A model that has all its parameters is scored as it is. */
async function calibrate(model, more) {
  return Object.fromEntries(await LEVY.CALIBRATE([[model]], chain, date, optionsWith(more), {}));
}

const [header, ...rows] = await LEVY.CHAIN(chain, date, optionsWith(), {});
const contracts = rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
const used = contracts
  .filter(({ status }) => status === "used")
  .sort((a, b) => a.expiry - b.expiry || a.strike - b.strike);
const expiries = [...new Set(used.map(({ expiry }) => expiry))];
const fit = await calibrate("ADDITIVE");

const [[whole]] = await LEVY.SURFACE([[fit.model]], chain, date, optionsWith(), {});
const { spot } = Object.fromEntries(LEVY.PARAMS([[whole]]));
const liquid = contracts.filter(({ status }) => ["used", "in the money", "outside delta"].includes(status));

/** The last arguments of CALIBRATE or SURFACE, for a chain of the given contracts. */
function chainOf(some, more) {
  const fields = ["expiry", "type", "strike", "bid", "ask"];
  const cells = [fields, ...some.map((one) => fields.map((name) => one[name]))];
  const ofSpot = givenOptions.includes("spot=") ? "" : `spot=${spot}`;
  return [cells, [[fit.valuationDate]], optionsWith([ofSpot, more].filter(Boolean).join(", ")), {}];
}

/** How a fit to the other quotes prices the used ones that `isLeftOut` picks. */
async function insideLeftOut(isLeftOut) {
  const unseen = new Set(used.filter(isLeftOut));
  if (unseen.size === 0) return "none";
  const [[, model]] = await LEVY.CALIBRATE([["ADDITIVE"]], ...chainOf(liquid.filter((one) => !unseen.has(one))));
  const rest = liquid.filter((one) => unseen.has(one) || one.status !== "used");
  const { insideSpread, volRMSE } = Object.fromEntries(await LEVY.CALIBRATE([[model]], ...chainOf(rest)));
  return `${percent(insideSpread)}, off by ${(100 * volRMSE).toFixed(2)} points`;
}

/** Whether the density rises again on the way down from its peak, within five deviations below and three above. */
async function hasBump(years) {
  const deviation = (await LEVY.SMILE([[fit.model]], [[1]], [[1]], [[years]], [[0]], null))[0][0] * Math.sqrt(years);
  const points = Array.from({ length: 161 }, (_, i) => deviation * (i / 20 - 5));
  const [densities] = await LEVY.PDF([[fit.model]], [points], [[years]]);
  const top = densities.indexOf(Math.max(...densities));
  return [densities.slice(top), densities.slice(0, top + 1).reverse()].some((side) =>
    side.some((density, i) => density - Math.min(...side.slice(0, i + 1)) > BUMP * densities[top]),
  );
}

/** A model of one period whose first half year is the given model's second. */
function secondHalfYear(model) {
  const { t, sigma, muJ, shape, lambda } = Object.fromEntries(
    LEVY.PARAMS([[model]])
      .slice(1)
      .map(([name, list]) => [name, JSON.parse(list)]),
  );
  const yearsUpTo = (time, i) => {
    const start = t[i - 1] ?? 0;
    return time > t.at(-1) ? ((t[i] - start) * time) / t.at(-1) : Math.max(Math.min(time, t[i]) - start, 0);
  };
  const mean = (ofPeriod) => 2 * t.reduce((sum, _, i) => sum + (yearsUpTo(1, i) - yearsUpTo(0.5, i)) * ofPeriod(i), 0);
  const rates = muJ.map((_, j) => mean((i) => lambda[i * muJ.length + j]));
  const [sizes, shapes, lambdas] = [muJ, shape, rates].map((list) => list.join(", "));
  const vol = Math.sqrt(mean((i) => sigma[i] ** 2));
  return `ADDITIVE(t=[0.5], sigma=[${vol}], muJ=[${sizes}], shape=[${shapes}], lambda=[${lambdas}])`;
}

let seed = 1;
const uniform = () => (seed = (seed * 16807) % 2147483647) / 2147483647;

/** Each used mid lands anywhere in its spread, if `size` is 1. A call and its put move together, so forwards stay. */
async function shakenMarket(size) {
  const moves = new Map(
    used.map((one) => [`${one.expiry} ${one.strike}`, size * (uniform() - 0.5) * (one.ask - one.bid)]),
  );
  const shaken = liquid.map((one) => {
    const move = moves.get(`${one.expiry} ${one.strike}`) ?? 0;
    return { ...one, bid: Math.max(one.bid + move, 0), ask: one.ask + move };
  });
  return (await LEVY.SURFACE([["ADDITIVE"]], ...chainOf(shaken)))[0][0];
}

const option = async (market, type, strike, expiry, what) =>
  (await LEVY.OPTION([[market]], [[type]], [[strike]], [[expiry]], [[what]], {}))[0][0];

/** The root mean square move of some figures over the shakes. */
async function shake() {
  const base = await shakenMarket(0);
  const [low, high] = [
    await option(base, "put", "1d", "3m", "strike"),
    await option(base, "call", "1d", "3m", "strike"),
  ];
  async function figuresOf(market) {
    const forward = secondHalfYear(LEVY.PARAMS([[market]])[0][1]);
    return [
      100 * (await option(market, "put", low, "3m", "vol")),
      100 * (await option(market, "call", high, "3m", "vol")),
      ...(await LEVY.SMILE([[forward]], [[1]], [[0.9, 1, 1.1]], [[0.5]], [[0]], null))[0].map((vol) => 100 * vol),
      100 * Math.log(await option(market, `down-and-out call(barrier=${0.9 * spot}, steps=26)`, "ATM", "6m", "price")),
    ];
  }
  const own = await figuresOf(base);
  const moved = [];
  for (let i = 0; i < SHAKES; i++) moved.push(await figuresOf(await shakenMarket(1)));
  return own.map((figure, k) => rootMeanSquare(moved.map((figures) => figures[k] - figure)).toFixed(2));
}

/** Per point: from VEGAS, and from calibrations to the same strikes at a point up and a point down. */
async function barrierVegas() {
  const keys = new Set(used.map((one) => `${one.expiry} ${one.strike}`));
  const pairs = liquid.filter((one) => keys.has(`${one.expiry} ${one.strike}`));
  const [strikes, dates] = ["strike", "expiry"].map((name) => pairs.map((one) => [one[name]]));
  const vegas = await LEVY.OPTION([[whole]], [["call"]], strikes, dates, [["vega"]], {});
  const shifted = (points) =>
    chainOf(
      pairs.map((one, i) => ({ ...one, bid: one.bid + points * vegas[i][0], ask: one.ask + points * vegas[i][0] })),
      "minDelta=0.01, maxDelta=0.99",
    );
  const position = [`up-and-out call(barrier=${1.1 * spot})`, spot, "3m"];
  const priceAt = async (points) =>
    option((await LEVY.SURFACE([["ADDITIVE"]], ...shifted(points)))[0][0], ...position, "price");
  const { vega } = Object.fromEntries(await LEVY.VEGAS([[1, ...position]], [["ADDITIVE"]], ...shifted(0)));
  return [vega / 100, ((await priceAt(1)) - (await priceAt(-1))) / 2].map((one) => one.toFixed(2));
}

const row = table("Measure", "Result");
row("Quotes, expiries, characters", `${fit.quotes}, ${fit.expiries}, ${fit.model.length}`);
row(
  "Inside the spread",
  `${percent(fit.insideSpread)}; ATS ${percent((await calibrate("ATS", "objective=spread")).insideSpread)}`,
);
row("Every other strike, left out", await insideLeftOut((_, i) => i % 2 === 1));
row(
  "Every other expiry, left out",
  await insideLeftOut(({ expiry }) => expiries.slice(0, -1).indexOf(expiry) % 2 === 1),
);
row("1% to 99% delta, fitted", percent((await calibrate("ADDITIVE", WIDE)).insideSpread));
const beyond = await calibrate(fit.model, WIDE);
row(
  "1% to 99% delta, under the default fit",
  `${percent(beyond.insideSpread)}, off by ${(100 * beyond.volRMSE).toFixed(2)} points`,
);

const ends = expiries.map((expiry) => (expiry - fit.valuationDate) / 365);
const times = ends.flatMap((years, i) => [(years + (ends[i - 1] ?? 0)) / 2, years]);
const bumpy = [];
for (const years of times) if (await hasBump(years)) bumpy.push((365 * years).toFixed(1));
row(
  "Densities with a bump",
  `${bumpy.length} of ${times.length}${bumpy.length > 0 ? `, at ${bumpy.join(", ")} days` : ""}`,
);

const [put, call, below, atTheMoney, above, barrier] = await shake();
row("Shaken: 3-month 1-delta put and call, in points", `${put}, ${call}`);
row("Shaken: 6-into-6-month smile at 90%, 100%, 110%, in points", `${below}, ${atTheMoney}, ${above}`);
row("Shaken: 6-month weekly down-and-out call, barrier 90%", `${barrier}% of its price`);
row("Vega of a 3-month up-and-out call, barrier 110%: VEGAS, recalibrated", (await barrierVegas()).join(", "));
