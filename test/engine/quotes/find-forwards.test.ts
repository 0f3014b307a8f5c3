import {
  discountTo,
  EXPIRIES,
  forwardTo,
  longTable,
  marketOf,
  priceOf,
  RATE,
  TODAY,
  yearsTo,
} from "../io/chains/sample-chain";

const [JUNE, DECEMBER] = EXPIRIES;
const STRIKES = Array.from({ length: 21 }, (_, i) => 4500 + 50 * i);

/** `shift` moves a quote off its Black–Scholes price. */
function quotesOf(expiry, { strikes = STRIKES, halfSpread = 0.25, shift = () => 0, price = priceOf } = {}) {
  return strikes.flatMap((strike) =>
    ["call", "put"].map((type) => {
      const mid = price(expiry, type, strike) + shift(type, strike);
      return { expiry, type, strike, bid: mid - halfSpread, ask: mid + halfSpread };
    }),
  );
}
const forwardsOf = (quotes, options = null) => marketOf(longTable(quotes), TODAY, options).forwards;

test.each(["robust", "ols"])(
  "%s regression recovers the rate and the forward, with a bid and ask around it",
  (regression) => {
    const [row] = forwardsOf(quotesOf(DECEMBER), `regression=${regression}`);
    expect(row.rate).toBeCloseTo(RATE, 11);
    expect(row.forward).toBeCloseTo(forwardTo(DECEMBER), 8);
    expect(row.forwardBid).toBeCloseTo(forwardTo(DECEMBER) - 0.5 / discountTo(DECEMBER), 8);
    expect(row.forwardAsk).toBeCloseTo(forwardTo(DECEMBER) + 0.5 / discountTo(DECEMBER), 8);
    expect(row).toMatchObject({ r2: expect.closeTo(1, 12), note: "" });
  },
);

test("least squares is the textbook line", () => {
  // The synthetics are 10, 1 and −9: slope −0.95, through (100, 2/3).
  const prices = [
    [90, 12, 2],
    [100, 6, 5],
    [110, 2, 11],
  ];
  const chain = [["expiry", "strike", "call", "put"], ...prices.map((row) => [DECEMBER, ...row])];
  const [row] = marketOf(chain, TODAY, "regression=ols").forwards;
  expect(row.discount).toBeCloseTo(0.95, 14);
  expect(row.forward).toBeCloseTo(100 + 2 / 3 / 0.95, 12);
  expect(row.r2).toBeCloseTo(180.5 / (182 - 4 / 3), 14);
  expect([row.forwardBid, row.forwardAsk]).toEqual([undefined, undefined]);
});

test("stale quotes on a third of the strikes bend least squares, but not the robust line", () => {
  const quotes = quotesOf(DECEMBER, { shift: (type, strike) => (type === "call" && strike < 4850 ? -150 : 0) });
  expect(forwardsOf(quotes, "regression=ols")[0].discount).toBeLessThan(0.85);
  const [row] = forwardsOf(quotes);
  expect(row.discount).toBeCloseTo(discountTo(DECEMBER), 10);
  expect(row.note).toContain("Ignored 7 of 21");
  expect(row.forwardAsk).toBeGreaterThan(forwardTo(DECEMBER));
});

test("many wide, lopsided quotes do not outweigh a few tight ones", () => {
  const wide = quotesOf(DECEMBER, {
    strikes: STRIKES.slice(0, 11),
    halfSpread: 50,
    shift: (type) => (type === "call" ? 60 : 0),
  });
  const [row] = forwardsOf([...wide, ...quotesOf(DECEMBER, { strikes: STRIKES.slice(11) })]);
  expect(Math.abs(row.forward - forwardTo(DECEMBER))).toBeLessThan(0.5);
});

test.each([
  ["three days out", "2024-03-18", [4950, 4975, 5000, 5025, 5050]],
  ["with three close strikes", "2024-09-20", [4995, 5000, 5005]],
])("an expiry %s borrows its discount factor, and says so", (_, expiry, strikes) => {
  const noisy = quotesOf(expiry, { strikes, shift: (type, strike) => (type === "call" && strike > 5000 ? 0.2 : 0) });
  const row = forwardsOf([...noisy, ...quotesOf(JUNE), ...quotesOf(DECEMBER)]).find(
    ({ years }) => years === yearsTo(expiry),
  );
  expect(row.rate).toBeCloseTo(RATE, 9);
  expect(Math.abs(row.forward - forwardTo(expiry))).toBeLessThan(0.2);
  expect(row.note).toContain("borrowed");
  expect(forwardsOf(noisy)[0].note).toContain("do not pin");
});

test("a given rate fixes the discount factor, and the quotes still give the forward", () => {
  const [row] = forwardsOf(quotesOf(JUNE, { strikes: [4900, 5000, 5100] }), "rate=0.04");
  expect(row.discount).toBe(Math.exp(-0.04 * yearsTo(JUNE)));
  expect(row.forward).toBeCloseTo(5000 + ((forwardTo(JUNE) - 5000) * discountTo(JUNE)) / row.discount, 6);
});

test("the smile finds the forward that biased in-the-money quotes hide from parity", () => {
  const shift = (type, strike) => ((type === "call") === strike < forwardTo(JUNE) ? (type === "call" ? 2 : -2) : 0);
  const quotes = quotesOf(JUNE, { shift });
  expect(forwardsOf(quotes)[0].forward - forwardTo(JUNE)).toBeCloseTo(2 / discountTo(JUNE), 6);
  expect(forwardsOf(quotes, "forward=smile")[0].forward).toBeCloseTo(forwardTo(JUNE), 6);
  expect(forwardsOf(quotesOf(JUNE, { strikes: [4800, 4900, 5000] }), "forward=smile")[0].note).toContain("from parity");
});
