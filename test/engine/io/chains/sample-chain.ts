import { finish } from "../../../../src/engine/core/steps";
import { blackPrice } from "../../../../src/engine/curves/black";
import { readChain } from "../../../../src/engine/io/chains/read-chain";
import { recogniseChain } from "../../../../src/engine/io/chains/recognise-chain";

export const serial = (iso) => Date.parse(iso) / 864e5 + 25569;

export const TODAY = serial("2024-03-15");
export const [SPOT, RATE, DIVIDEND, VOL] = [5000, 0.05, 0.015, 0.2];
export const EXPIRIES = ["2024-06-21", "2024-12-20"];
export const STRIKES = [3900, 4600, 4900, 5100, 5400];

export const yearsTo = (expiry) => (serial(expiry) - TODAY) / 365;
export const discountTo = (expiry) => Math.exp(-RATE * yearsTo(expiry));
export const forwardTo = (expiry) => SPOT * Math.exp((RATE - DIVIDEND) * yearsTo(expiry));

export function priceOf(expiry, type, strike, vol = VOL) {
  return discountTo(expiry) * blackPrice(type, forwardTo(expiry), strike, vol * Math.sqrt(yearsTo(expiry)));
}

/** Black–Scholes quotes in cents, half a point wide. */
export function quoteOf(expiry, type, strike) {
  const cents = Math.round(100 * priceOf(expiry, type, strike));
  return { expiry, type, strike, bid: (cents - 25) / 100, ask: (cents + 25) / 100 };
}

/** One for each expiry and strike. */
export const PAIRS = EXPIRIES.flatMap((expiry) =>
  STRIKES.map((strike) => ({
    expiry,
    strike,
    call: quoteOf(expiry, "call", strike),
    put: quoteOf(expiry, "put", strike),
  })),
);
export const QUOTES = PAIRS.flatMap(({ call, put }) => [call, put]);

export const HEADER = ["expiry", "type", "strike", "bid", "ask"];
export const longTable = (quotes = QUOTES) => [HEADER, ...quotes.map((quote) => HEADER.map((name) => quote[name]))];

const request = (chain, valuationDate, options) => ({ chain, valuationDate, options: [[options]] });
export const marketOf = (chain, date = null, options = null) => finish(readChain(request(chain, date, options)));
export const recognise = (chain, date = null, options = null) => finish(recogniseChain(request(chain, date, options)));

export const letter = ({ type }) => type[0].toUpperCase();

/** What every layout of the quotes must give. */
export const essentials = (quotes) =>
  quotes.map(({ expiry, type, strike, bid, ask }) => [expiry, type, strike, bid, ask].join()).sort();
export const EXPECTED = essentials(QUOTES.map((quote) => ({ ...quote, expiry: serial(quote.expiry) })));
