import {
  essentials,
  EXPECTED,
  EXPIRIES,
  forwardTo,
  letter,
  longTable,
  marketOf,
  PAIRS,
  QUOTES,
  recognise,
  serial,
  SPOT,
  TODAY,
  yearsTo,
} from "./sample-chain";

const table = (header, rowOf) => [header.split("|"), ...QUOTES.map(rowOf)];
const plain = ({ expiry, type, strike, bid, ask }) => [expiry, type, strike, bid, ask];
const comma = (value) => value.toFixed(2).replace(".", ",");
const sideBySide = (expiry) =>
  PAIRS.filter((pair) => pair.expiry === expiry).map(({ strike, call, put }) => [
    strike,
    0,
    call.bid,
    call.ask,
    strike,
    0,
    put.bid,
    put.ask,
  ]);
const SIDES = ["Strike", "Chg", "Bid", "Ask", "Strike", "Chg", "Bid", "Ask"];
const BY_MONTH = EXPIRIES.flatMap((expiry, i) => [
  [`${["June", "December"][i]} 2024 prices - 15/03/24`],
  SIDES,
  ...sideBySide(expiry),
]);

test.each(
  Object.entries({
    "bid and ask in one cell, beside a last price": table("Expiry|Type|Strike|Last|Bid/Ask", (q) => [
      q.expiry,
      q.type,
      q.strike,
      q.ask + 9,
      `${q.bid} / ${q.ask}`,
    ]),
    "the width of the spread beside the bid and the ask": table("Expiry|Type|Strike|Bid|Ask|Bid-Ask", (q) => [
      ...plain(q),
      0.5,
    ]),
    "a type after the strike": table("Expiry|Strike|Bid|Ask", (q) => [
      q.expiry,
      q.strike.toLocaleString("en-US") + ".00" + letter(q),
      q.bid,
      q.ask,
    ]),
    "1 for a call": table("Expiry|PutCall|Strike|Bid|Ask", (q) => plain({ ...q, type: q.type === "call" ? 1 : 0 })),
    "1 for a put": table("Expiry|PutCall|Strike|Bid|Ask", (q) => plain({ ...q, type: q.type === "put" ? 1 : 0 })),
    "TRUE for a call": table("expiry|is_call|strike|bid|ask", (q) => plain({ ...q, type: q.type === "call" })),
    "units and formats in headers": table("Expiry (yyyy-mm-dd)|Type|Strike (pts)|Bid (EUR)|Ask (EUR)", plain),
    "the paths of flattened JSON": table(
      "details.expiration_date|details.contract_type|details.strike_price|last_quote.bid|last_quote.ask",
      plain,
    ),
    "abbreviated headers": table("XprtnDt|OptnTp|ExrcPric|BestBidPric|CF_ASK", plain),
    "two tables joined on the strike": [
      ["expiry", "strike", "bid_x", "ask_x", "bid_y", "ask_y"],
      ...PAIRS.map(({ expiry, strike, call, put }) => [expiry, strike, call.bid, call.ask, put.bid, put.ask]),
    ],
    "years to expiry": table("Maturity|Type|Strike|Bid|Ask", (q) =>
      plain({ ...q, expiry: Number(yearsTo(q.expiry).toFixed(4)) }),
    ),
    "symbols with the month first": table("Symbol|Bid|Ask", (q) => [
      `SPX_${q.expiry.slice(5).replace("-", "")}24${letter(q)}${q.strike}`,
      q.bid,
      q.ask,
    ]),
    "row names without a header": table("Strike|Last|Bid|Ask", (q) => [
      `SPX${q.expiry.slice(2).replaceAll("-", "")}${letter(q)}0${q.strike}000`,
      q.strike,
      q.ask + 9,
      q.bid,
      q.ask,
    ]),
    "tickers that name contracts in an unknown way": table("Expiry|Type|Strike|Bid|Ask|Ticker", (q) => [
      ...plain(q),
      `ABCD${letter(q)}${q.strike / 100}`,
    ]),
    "the days of last trades beside the day of the bids": table(
      "expiry|type|strike|bid|ask|trade_date|bid_date",
      (q, i) => [...plain(q), TODAY - (i % 3), TODAY],
    ),
    "strikes whose thousands dot Excel took for a decimal point": table("Verfall|Typ|Basis|Geld|Brief", (q) => [
      q.expiry,
      q.type,
      q.strike / 1000,
      comma(q.bid),
      comma(q.ask),
    ]),
    "banners over empty columns, and a line for the spot between the strikes": EXPIRIES.flatMap((expiry) => [
      [`Expires ${expiry}`, "PUTS"],
      SIDES,
      ...sideBySide(expiry).slice(0, 3),
      [SPOT, "Current price"],
      ...sideBySide(expiry).slice(3),
    ]),
  }),
)("a chain is read with %s", (_, rows) => {
  expect(essentials(marketOf(rows, TODAY).contracts)).toEqual(EXPECTED);
});

test("two codes that the prices do not tell apart are not taken for types", () => {
  const rows = table("Expiry|Side|Strike|Bid|Ask", (q) => plain({ ...q, type: q.expiry === EXPIRIES[0] ? "B" : "S" }));
  expect(() => marketOf(rows, TODAY)).toThrow(/calls or puts/);
});

test("contract months in group rows need a rule for their day, and are never merged", () => {
  const market = marketOf(BY_MONTH, null, "expiryDay=thirdFriday");
  expect(essentials(market.contracts)).toEqual(EXPECTED);
  expect(market.valuationDate).toBe(TODAY);
  expect(() => marketOf(BY_MONTH, TODAY)).toThrow(/expiryDay=thirdFriday/);
  expect(() => marketOf(BY_MONTH, TODAY, "expiry=2024-06-21")).toThrow(/several expiries/);
});

test("large whole numbers to expiry are days", () => {
  const rows = table("Maturity|Type|Strike|Bid|Ask", (q) => plain({ ...q, expiry: serial(q.expiry) - TODAY }));
  expect(essentials(marketOf(rows, TODAY).contracts)).toEqual(EXPECTED);
  expect(() => marketOf(rows, null, "daysColumn=Maturity")).toThrow(/valuationDate/);
  expect(essentials(marketOf(rows, TODAY, "daysColumn=Maturity").contracts)).toEqual(EXPECTED);
});

test("the valuation date settles whether a quote date has its day or its month first", () => {
  const rows = table("Expiry|Type|Strike|Bid|Ask|Date", (q) => [...plain(q), "03/05/2024"]);
  expect(() => marketOf(rows)).toThrow(/dateOrder/);
  expect(recognise(rows, serial("2024-03-05")).quoteDates).toEqual([serial("2024-03-05")]);
});

test("the underlying's price is passed over, and a last price is said to be one", () => {
  const rows = table("Expiry|Type|Strike|Price|Last", (q) => [q.expiry, q.type, q.strike, SPOT, q.ask]);
  const { contracts, forwards } = marketOf(rows, TODAY);
  expect(contracts.map(({ mid }) => mid)).toEqual(QUOTES.map(({ ask }) => ask));
  expect(forwards[0].note).toMatch(/"Last" and may be stale/);
  expect(marketOf(longTable(), TODAY).forwards[0].note).not.toMatch(/stale/);
});

test("of a column of forwards, the first stands for the spot", () => {
  const rows = table("expiry|type|strike|bid|ask|underlying_price", (q) => [...plain(q), forwardTo(q.expiry)]);
  expect(marketOf(rows, TODAY).spot).toBe(forwardTo(EXPIRIES[0]));
});

test("a symbol outranks a month that Excel typed as its first day, and a rough time to expiry", () => {
  const symbolOf = (q) => `SPX${q.expiry.slice(2).replaceAll("-", "")}${letter(q)}${q.strike}`;
  const byMonth = table("Symbol|Contract Month|Bid|Ask", (q) => [
    symbolOf(q),
    serial(`${q.expiry.slice(0, 8)}01`),
    q.bid,
    q.ask,
  ]);
  expect(essentials(marketOf(byMonth, TODAY).contracts)).toEqual(EXPECTED);
  const byYears = table("Symbol|Years|Bid|Ask", (q) => [symbolOf(q), yearsTo(q.expiry) + 0.01, q.bid, q.ask]);
  expect(() => marketOf(byYears)).toThrow(/valuationDate/);
});

test("a group row that gives the month and then the day is read by the day", () => {
  const rows = EXPIRIES.flatMap((expiry, i) => [
    [`${["Jun", "Dec"][i]} 2024 (${expiry})`],
    SIDES,
    ...sideBySide(expiry),
  ]);
  expect(essentials(marketOf(rows, TODAY).contracts)).toEqual(EXPECTED);
});

describe("bids and asks that are wholly empty", () => {
  const asks = QUOTES.map(({ ask }) => ask);
  const midsOf = (...request) => marketOf(...request).contracts.map(({ mid }) => mid);
  const settled = (blank) =>
    table("Expiry|Type|Strike|Bid|Ask|Mid|Settle", (q) => [q.expiry, q.type, q.strike, blank, blank, blank, q.ask]);

  test.each([null, 0, "", "-", "0.00", -1])("as %j give way to the settlement price, with a warning", (blank) => {
    const rows = settled(blank);
    expect(midsOf(rows, TODAY)).toEqual(asks);
    const { warnings, forwards } = marketOf(rows, TODAY);
    expect([warnings[0], forwards[0].note]).toEqual(Array(2).fill(expect.stringMatching(/empty.*"Settle"/)));
    expect(
      recognise(rows, TODAY)
        .columns.map(({ role }) => role)
        .slice(3),
    ).toEqual([undefined, undefined, undefined, "price"]);
  });

  test.each([
    "Expiry|Bid|Ask|Mark|Last|Strike|Bid|Ask|Mark|Last",
    "Expiry|Call Bid|Call Ask|Call Mid|Call Last|Strike|Put Bid|Put Ask|Put Mid|Put Last",
  ])("give way side by side too, under %s", (header) => {
    const rows = PAIRS.map(({ expiry, strike, call, put }) => [expiry, 0, 0, 0, call.ask, strike, 0, 0, 0, put.ask]);
    expect(midsOf([header.split("|"), ...rows], TODAY)).toEqual(asks);
  });

  test("stay where one row is quoted, where the user names them, and where the only price is the underlying's", () => {
    const none = asks.map(() => undefined);
    expect(midsOf([...settled(null), [EXPIRIES[0], "call", 5000, 1, 2, null, 3]], TODAY)).toEqual([...none, 1.5]);
    expect(midsOf(settled(null), TODAY, "askColumn=Ask")).toEqual(none);
    for (const header of ["Last", "Volume"]) {
      const rows = table(`Expiry|Type|Strike|Bid|Ask|${header}`, (q) => [q.expiry, q.type, q.strike, 0, 0, SPOT]);
      expect(midsOf(rows, TODAY)).toEqual(none);
    }
  });
});

test.each([
  ["CE.underlyingValue", "PE.underlyingValue"],
  ["call_spot", "put_spot"],
])("a spot under each side, as %s, is the spot even where one side lacks it", (ofCalls, ofPuts) => {
  const header = `expiryDate|strikePrice|CE.bidprice|CE.askPrice|${ofCalls}|PE.bidprice|PE.askPrice|${ofPuts}`;
  for (const spot of [SPOT, null]) {
    const rows = PAIRS.map(({ expiry, strike, call, put }) => [
      expiry,
      strike,
      call.bid,
      call.ask,
      spot,
      put.bid,
      put.ask,
      SPOT,
    ]);
    const market = marketOf([header.split("|"), ...rows], TODAY);
    expect([market.spot, essentials(market.contracts)]).toEqual([SPOT, EXPECTED]);
  }
});
