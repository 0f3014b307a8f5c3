// One example for each function. The reference shows them, and a test evaluates them.
// `cell` is the row and column of the result that holds `expected`; with a row alone, it is that row's mean.

const CLOSES = [
  100, 100.11, 101.63, 100.5, 101.7, 101.39, 101.07, 103.4, 103.59, 103.54, 104.45, 105.87, 105.83, 106.58, 105.34,
  104.88, 104.33, 102.68, 100.84, 98.89, 98.6, 98.4, 98.02, 98.1, 96.54,
];

/** The tables that the examples refer to, by their place on the sheet. */
const DATA = {
  "A1:E8": {
    title: "A chain of Black–Scholes prices: spot 100, volatility 20%, rate 4%, one year, no dividend",
    rows: [
      ["Quote date", "Expiry", "Strike", "Call price", "Put price"],
      ["2025-01-02", "2026-01-02", 90, 16.060428, 2.531478],
      ["2025-01-02", "2026-01-02", 95, 12.757459, 4.032456],
      ["2025-01-02", "2026-01-02", 100, 9.925054, 6.003998],
      ["2025-01-02", "2026-01-02", 105, 7.566986, 8.449877],
      ["2025-01-02", "2026-01-02", 110, 5.658792, 11.345631],
      ["2025-01-02", "2026-01-02", 115, 4.155389, 14.646174],
      ["2025-01-02", "2026-01-02", 120, 2.999949, 18.294681],
    ],
  },
  "G1:J2": {
    title: "A book",
    rows: [
      ["quantity", "type", "strike", "expiry"],
      [10, "call", 100, "2026-01-02"],
    ],
  },
  "G4:I5": {
    title: "An option to hedge it with",
    rows: [
      ["type", "strike", "expiry"],
      ["put", 100, "2026-01-02"],
    ],
  },
  "L1:L26": { title: "Made-up daily closes, oldest first", rows: [["Close"], ...CLOSES.map((close) => [close])] },
};

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const normalDensity = (x, centre, deviation) =>
  Math.exp(-0.5 * ((x - centre) / deviation) ** 2) / (deviation * Math.sqrt(2 * Math.PI));

const RETURNS = CLOSES.slice(1).map((close, i) => Math.log(close / CLOSES[i]));
const SIZES = RETURNS.map(Math.abs).sort((a, b) => b - a);
const NORMAL_QUANTILE_99 = 2.3263478740408408;

const BS = '"BS(sigma=0.2)"';
const VG = '"VG(sigma=0.12, nu=0.2, theta=-0.14)"';
const MARKET = `LEVY.MARKET(${BS}, "2025-01-02", 100, 0.04)`;
const BLACK_SCHOLES = "the Black–Scholes formula";
const NORMAL_LAW = "the normal law of mean −σ²t/2 and variance σ²t";
const CHAIN_TERMS = "the terms that the chain was made from";
const MODEL_TEXT = "the definition of model text";

const EXAMPLES = {
  MODEL: {
    formula: 'LEVY.MODEL("VG", 0.12, 0.2, -0.14)',
    shows: "The text of a variance gamma model",
    expected: "VG(sigma=0.12, nu=0.2, theta=-0.14)",
    source: MODEL_TEXT,
  },
  PARAMS: {
    formula: 'LEVY.PARAMS("vg(12%, 0.2, -0.14)")',
    shows: "The sigma of a loosely typed model",
    cell: [2, 2],
    expected: 0.12,
    source: MODEL_TEXT,
  },
  MODELS: {
    formula: "LEVY.MODELS()",
    shows: "The one parameter of Black–Scholes",
    cell: [2, 3],
    expected: "sigma",
    source: MODEL_TEXT,
  },
  CALL: {
    formula: `LEVY.CALL(${VG}, 100, 90, 1, 0.1)`,
    shows: "The price of a one-year call struck at 90",
    expected: 19.099354724,
    source: "the value of Fang and Oosterlee (2008)",
  },
  PUT: {
    formula: 'LEVY.PUT("HESTON(v0=0.04, kappa=4, theta=0.25, xi=1, rho=-0.5)", 100, 100, 1, 0.01, 0.02)',
    shows: "The price of a one-year put at the money",
    expected: 17.05527096127011,
    source: "Alan Lewis's reference prices for the Heston model",
  },
  PRICE: {
    formula: `LEVY.PRICE(${BS}, "digital call", 100, 100, 1, 0.04)`,
    shows: "The price of an option that pays 1 if the price ends above 100",
    expected: 0.5186608850162082,
    source: BLACK_SCHOLES,
  },
  IMPVOL: {
    formula: 'LEVY.IMPVOL(9.9250537173, "call", 100, 100, 1, 0.04)',
    shows: "The volatility behind a call's price",
    expected: 0.2,
    source: BLACK_SCHOLES,
  },
  SMILE: {
    formula: `LEVY.SMILE(${VG}, 100, 90, 0.5, 0.05)`,
    shows: "The implied volatility of a six-month option struck at 90",
    expected: 0.1534269894095,
    source: "the project's 200-bit oracle",
  },
  GREEK: {
    formula: `LEVY.GREEK("delta", ${BS}, "call", 100, 100, 1, 0.04)`,
    shows: "The delta of a call at the money",
    expected: 0.6179114221889526,
    source: BLACK_SCHOLES,
  },
  SENSITIVITY: {
    formula: `LEVY.SENSITIVITY("sigma", ${BS}, "call", 100, 100, 1, 0.04)`,
    shows: "The change in a call's price per unit of sigma",
    expected: 100 * normalDensity(0.3, 0, 1),
    tolerance: 1e-5,
    source: BLACK_SCHOLES,
  },
  RISKNEUTRAL: {
    formula:
      'LEVY.CALL(LEVY.RISKNEUTRAL("VG(sigma=1, nu=0.2, theta=-0.01, location=0.1)", "esscher", 0.02), 100, 100, 0.5, 0.02)',
    shows: "The price of a call under the Esscher measure of a real-world model",
    expected: 26.907651733447608,
    source: "the project's 200-bit oracle",
  },
  PDF: {
    formula: `LEVY.PDF(${BS}, -0.1, 1)`,
    shows: "The density of a one-year log return of −0.1",
    expected: normalDensity(-0.1, -0.02, 0.2),
    source: NORMAL_LAW,
  },
  CDF: {
    formula: `LEVY.CDF(${BS}, -0.1, 1)`,
    shows: "The chance of a one-year log return below −0.1",
    expected: 0.3445782583896759,
    source: NORMAL_LAW,
  },
  INV: {
    formula: `LEVY.INV(${BS}, 0.99, 1)`,
    shows: "The log return that one year in a hundred exceeds",
    expected: -0.02 + 0.2 * NORMAL_QUANTILE_99,
    source: NORMAL_LAW,
  },
  MOMENTS: {
    formula: `LEVY.MOMENTS(${VG}, 1)`,
    shows: "The deviation of a one-year log return",
    cell: [2, 2],
    expected: Math.sqrt(0.12 ** 2 + 0.2 * 0.14 ** 2),
    source: "the closed form √(σ² + νθ²)",
  },
  JUMPS: {
    formula: 'LEVY.JUMPS("MERTON(sigma=0.15, lambda=2, muJ=-0.1, sigmaJ=0.05)", -0.15)',
    shows: "The yearly density of jumps of −0.15",
    expected: 2 * normalDensity(-0.15, -0.1, 0.05),
    source: "lambda times the normal density of one jump",
  },
  VAR: {
    formula: `LEVY.VAR(${BS}, 0.99, 1/252, 100)`,
    shows: "The one-day 99% value at risk of a share worth 100",
    expected: -100 * Math.expm1(-0.02 / 252 - (0.2 * NORMAL_QUANTILE_99) / Math.sqrt(252)),
    source: NORMAL_LAW,
  },
  CVAR: {
    formula: `LEVY.CVAR(${BS}, 0.99, 1)`,
    shows: "The mean loss, as minus the log return, in the worst 1% of years",
    expected: 0.02 + (0.2 * normalDensity(NORMAL_QUANTILE_99, 0, 1)) / 0.01,
    source: NORMAL_LAW,
  },
  RETURNS: {
    formula: "LEVY.RETURNS(L1:L26)",
    shows: "The first day's log return",
    cell: [1, 1],
    expected: RETURNS[0],
    source: "ln(100.11 / 100)",
  },
  FIT: {
    formula: 'LEVY.FIT("BS", LEVY.RETURNS(L1:L26))',
    shows: "The annual volatility",
    cell: [2, 2],
    expected: Math.sqrt(252 * mean(RETURNS.map((value) => (value - mean(RETURNS)) ** 2))),
    tolerance: 1e-6,
    source: "√252 times the deviation of the returns",
  },
  HILL: {
    formula: "LEVY.HILL(LEVY.RETURNS(L1:L26), 5)",
    shows: "The tail index from the five largest moves",
    expected: mean(SIZES.slice(0, 5).map((size) => Math.log(size / SIZES[5]))),
    source: "the mean logarithm of their ratios to the sixth largest",
  },
  CHAIN: {
    formula: "LEVY.CHAIN(A1:E8)",
    shows: "The implied volatility of the first contract",
    cell: [2, 8],
    expected: 0.2,
    tolerance: 1e-6,
    source: CHAIN_TERMS,
  },
  FORWARDS: {
    formula: "LEVY.FORWARDS(A1:E8)",
    shows: "The one-year forward",
    cell: [2, 5],
    expected: 100 * Math.exp(0.04),
    tolerance: 1e-5,
    source: CHAIN_TERMS,
  },
  CURVE: {
    formula: 'LEVY.CURVE(LEVY.FORWARDS(A1:E8), 0.5, "discount")',
    shows: "The six-month discount factor",
    expected: Math.exp(-0.04 * 0.5),
    tolerance: 1e-6,
    source: CHAIN_TERMS,
  },
  CALIBRATE: {
    formula: 'LEVY.CALIBRATE("BS", A1:E8)',
    shows: "The volatility that fits the chain",
    cell: [2, 2],
    expected: 0.2,
    tolerance: 1e-6,
    source: CHAIN_TERMS,
  },
  SIMULATE: {
    formula: `LEVY.SIMULATE(${VG}, 100, 1, 1, 10000, 0.05)`,
    shows: "The mean of 10,000 risk-neutral prices after a year",
    cell: [2],
    expected: 100 * Math.exp(0.05),
    tolerance: 0.5,
    source: "the forward",
  },
  EXOTIC: {
    formula: `LEVY.EXOTIC(${BS}, "geometric asian call", 100, 100, 1, 0.04, 0, "steps=12")`,
    shows: "The price of a call on the geometric mean of 12 monthly prices",
    cell: [1, 1],
    expected: 5.685171864577109,
    tolerance: 0.05,
    source: "Black's formula for that mean, which is lognormal",
  },
  VEGAS: {
    formula: `LEVY.VEGAS(G1:J2, ${BS}, A1:E8)`,
    shows: "The vega of ten calls",
    cell: [3, 2],
    expected: 10 * 100 * normalDensity(0.3, 0, 1),
    tolerance: 0.1,
    source: BLACK_SCHOLES,
  },
  HEDGE: {
    formula: `LEVY.HEDGE(G1:J2, G4:I5, ${BS}, A1:E8)`,
    shows: "The number of puts that cancels the vega of ten calls",
    cell: [2, 1],
    expected: -10,
    tolerance: 1e-3,
    source: "put-call parity",
  },
  SURFACE: {
    formula: 'LEVY.OPTION(LEVY.SURFACE("BS", A1:E8), "call", 105, "2026-01-02")',
    shows: "The price of the chain's call at 105, on the market calibrated to it,",
    expected: 7.566986,
    tolerance: 1e-4,
    source: "the chain's own quote",
  },
  MARKET: {
    formula: MARKET,
    shows: "The text of a flat market",
    expected: "MARKET(date=2025-01-02, spot=100, rate=0.04, dividend=0, model=BS(sigma=0.2))",
    source: "the definition of market text",
  },
  MOVE: {
    formula: `LEVY.OPTION(LEVY.MOVE(${MARKET}, 90, 0.25), "call", 100, "1y")`,
    shows: "The price of a call once the spot is 90 and the volatility 25%",
    expected: 6.528507906904956,
    source: BLACK_SCHOLES,
  },
  OPTION: {
    formula: `LEVY.OPTION(${MARKET}, "put", "25d", "1y", "strike")`,
    shows: "The strike of the one-year put with a delta of 25",
    expected: 100 * Math.exp(0.04 + 0.02 - 0.2 * 0.6744897501960817),
    source: BLACK_SCHOLES,
  },
  BOOK: {
    formula: `LEVY.BOOK(G1:J2, ${MARKET})`,
    shows: "The vega of ten calls, for one point of volatility",
    cell: [3, 4],
    expected: 10 * normalDensity(0.3, 0, 1),
    source: BLACK_SCHOLES,
  },
  SCENARIOS: {
    formula: `LEVY.SCENARIOS(G1:J2, ${MARKET}, -0.1, 0.25)`,
    shows: "The profit of ten calls if the spot falls by a tenth and volatility rises by a quarter",
    expected: -33.965458103694814,
    source: BLACK_SCHOLES,
  },
  BOOKVAR: {
    formula: `LEVY.BOOKVAR(G1:J2, ${MARKET}, ${BS}, 0.99, 0.04)`,
    shows: "The 99% VaR of ten calls over ten trading days or so",
    cell: [1, 1],
    expected: 47.23548362227113,
    tolerance: 1e-6,
    source: "the Black–Scholes formula at the 1% quantile of the spot",
  },
};

/** For an example that states no tolerance of its own. */
const TOLERANCE = 1e-9;

module.exports = { DATA, EXAMPLES, TOLERANCE };
