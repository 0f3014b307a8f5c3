import { marketOf, serial } from "./sample-chain";

export const DAY = "2024-03-15";
export const [SPOT, RATE, YIELD] = [2000, 0.04, 0.01];
export const TIMES = [
  { tenor: "1M", days: 30, years: 0.082, months: 1, date: "2024-04-14" },
  { tenor: "3M", days: 91, years: 0.25, months: 3, date: "2024-06-14" },
  { tenor: "1Y", days: 365, years: 1, months: 12, date: "2025-03-15" },
];
export const SHARES = [0.9, 0.95, 1, 1.05, 1.1];
export const STRIKES = [1800, 1900, 2000, 2100, 2200];
export const MARKET = `spot=${SPOT}, rate=${RATE}, dividend=${YIELD}`;

/** In percent, by expiry and then by strike. */
export const VOLS = [
  [27.25, 24.5, 22.1, 20.4, 19.75],
  [26.1, 24.2, 22.5, 21.1, 20.2],
  [25.3, 24.1, 23.05, 22.2, 21.4],
];

export const forwardAt = ({ days }) => SPOT * Math.exp(((RATE - YIELD) * days) / 365);
export const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
export const eachVol = (row) =>
  TIMES.flatMap((time, i) => STRIKES.map((strike, j) => row(time, strike, VOLS[i][j], j)));

const typed = (text) => {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return serial(text);
  if (/^-?[\d.]+%$/.test(text)) return Number(`${text.slice(0, -1)}e-2`);
  return /^-?[\d.]+$/.test(text) ? Number(text) : text;
};

/** The ways in which one table reaches a formula. */
export function pastesOf(rows) {
  const width = Math.max(...rows.map((row) => row.length));
  const text = rows.map((row) => Array.from({ length: width }, (_, i) => String(row[i] ?? "")));
  const withBlanks = (blank) => text.map((row) => row.map((cell) => (cell === "" ? blank : typed(cell))));
  const withCommas = text.map((row) => [row.map((cell) => cell.replace(/(\d)\.(\d)/g, "$1,$2")).join(";")]);
  return [withBlanks(null), withBlanks(0), text, withCommas, [["Saved by the desk"], [], ...withBlanks(null)]];
}

/** Days, strike and volatility in percent of each quote that has one, rounded and in order. */
export function surfaceOf(chain, date, options) {
  const { contracts, valuationDate } = marketOf(chain, date, options);
  return contracts
    .filter(({ impliedVol, status }) => impliedVol !== undefined && status !== "in the money")
    .map(({ expiry, strike, impliedVol }) => [
      expiry - valuationDate,
      +strike.toPrecision(7),
      +(100 * impliedVol).toFixed(2),
    ])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export const SURFACE = eachVol(({ days }, strike, vol) => [days, strike, vol]);
