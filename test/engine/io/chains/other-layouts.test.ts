import {
  essentials,
  EXPECTED,
  EXPIRIES,
  letter,
  marketOf,
  PAIRS,
  QUOTES,
  quoteOf,
  serial,
  STRIKES,
  TODAY,
} from "./sample-chain";
import { pastesOf, transposed } from "./sample-vols";

const list = (header, row) => [header.split("|"), ...QUOTES.map(row)];
const sides = ({ bid, ask }) => [bid, ask];
const rest = (q) => [letter(q), q.strike, q.bid, q.ask];
const word = (q, call, put) => (q.type === "call" ? call : put);
const matrixOf = (type) => [
  ["Strike", ...EXPIRIES],
  ...STRIKES.map((strike) => [strike, ...EXPIRIES.map((expiry) => sides(quoteOf(expiry, type, strike)).join("/"))]),
];
const DAY = "2024-03-15";

describe("a chain is read from", () => {
  test.each(
    [
      ["a matrix of calls above one of puts", [["Calls"], ...matrixOf("call"), [], ["Puts"], ...matrixOf("put")], DAY],
      [
        "the same with an expiry in each row",
        [["Calls"], ...transposed(matrixOf("call")), ["Puts"], ...transposed(matrixOf("put"))],
        DAY,
      ],
      [
        "calls and puts under each expiry",
        [
          ["", ...EXPIRIES.flatMap((expiry) => [expiry, "", "", ""])],
          ["", ...EXPIRIES.flatMap(() => ["Call", "", "Put", ""])],
          ["Strike", ...Array(4).fill(["Bid", "Ask"]).flat()],
          ...STRIKES.map((strike) => [
            strike,
            ...PAIRS.filter((pair) => pair.strike === strike).flatMap(({ call, put }) => [
              ...sides(call),
              ...sides(put),
            ]),
          ]),
        ],
        DAY,
      ],
      [
        "an expiry in three columns",
        list("Exp Year|Exp Month|Exp Day|Type|Strike|Bid|Ask", (q) => [...q.expiry.split("-"), ...rest(q)]),
        DAY,
      ],
      [
        "the name of a month beside its year",
        list("Expiry Month|Expiry Year|Type|Strike|Bid|Ask", (q) => [
          q.expiry === EXPIRIES[0] ? "Jun" : "Dec",
          24,
          ...rest(q),
        ]),
        DAY,
        "expiryDay=thirdFriday",
      ],
      [
        "futures codes",
        list("Expiry|Type|Strike|Bid|Ask", (q) => [q.expiry === EXPIRIES[0] ? "M24" : "Z24", ...rest(q)]),
        DAY,
        "expiryDay=third friday",
      ],
      [
        "names over two rows",
        [
          ["Expiry", "Option", "Strike", "Bid", "", "Ask", ""],
          ...list("Date|Type|Price|Price|Size|Price|Size", (q) => [q.expiry, letter(q), q.strike, q.bid, 7, q.ask, 9]),
        ],
        DAY,
      ],
      [
        "simplified Chinese",
        list("日期|到期日|类型|行权价|买价|卖价|成交量", (q) => [
          DAY,
          q.expiry,
          word(q, "认购", "认沽"),
          q.strike,
          q.bid,
          q.ask,
          5,
        ]),
      ],
      [
        "Chinese names with their side",
        [
          ["到期日", "认购买价", "认购卖价", "行权价", "认沽买价", "认沽卖价"],
          ...PAIRS.map(({ expiry, strike, call, put }) => [expiry, ...sides(call), strike, ...sides(put)]),
        ],
        DAY,
      ],
      [
        "traditional Chinese",
        list("交易日期|到期月份(週別)|買賣權|履約價|最後最佳買價|最後最佳賣價", (q) => [
          "2024/3/15",
          q.expiry.slice(0, 7).replace("-", ""),
          word(q, "買權", "賣權"),
          q.strike,
          q.bid,
          q.ask,
        ]),
        null,
        "expiryDay=thirdFriday",
      ],
      [
        "Japanese",
        [
          ["基準日", "2024年3月15日"],
          ...list("限月|プット・コール|権利行使価格|買気配|売気配", (q) => [
            `2024年${+q.expiry.slice(5, 7)}月`,
            word(q, "コール", "プット"),
            q.strike,
            q.bid,
            q.ask,
          ]),
        ],
        null,
        "expiryDay=thirdFriday",
      ],
      [
        "Korean",
        list("일자|만기일|권리유형|행사가격|매수호가|매도호가", (q) => [
          "2024년 3월 15일",
          q.expiry,
          word(q, "콜", "풋"),
          q.strike,
          q.bid,
          q.ask,
        ]),
      ],
      [
        "asof and TTM",
        list("asof_utc|TTM|type|strike|bid|ask", (q) => [
          `${DAY} 14:02:11+00:00`,
          serial(q.expiry) - TODAY,
          ...rest(q),
        ]),
      ],
      [
        "days under a dated title",
        [[`Quotes (${DAY})`], ...list("DTE|type|strike|bid|ask", (q) => [serial(q.expiry) - TODAY, ...rest(q)])],
      ],
      [
        "a labelled date beside a stamp",
        [
          ["Updated 08:00 03/04/24"],
          ["Valuation date:", DAY],
          ...list("Expiry|Type|Strike|Bid|Ask", (q) => [q.expiry, ...rest(q)]),
        ],
      ],
    ].map(([title, ...others]) => [title, others]),
  )("%s", (_, [rows, date, options]) => {
    for (const chain of pastesOf(rows)) {
      const { contracts, valuationDate } = marketOf(chain, date, options);
      expect([valuationDate, essentials(contracts)]).toEqual([TODAY, EXPECTED]);
    }
  });
});

test.each(["call", "put"])("a matrix of %s prices needs no title", (type) => {
  const rows = [
    ["", ...EXPIRIES],
    ...STRIKES.map((strike) => [strike, ...EXPIRIES.map((expiry) => quoteOf(expiry, type, strike).ask)]),
  ];
  expect(marketOf(rows, DAY).contracts[0]).toMatchObject({ type, strike: STRIKES[0], mid: rows[1][1] });
});

test("a list without a header is not taken for a matrix", () => {
  expect(() =>
    marketOf(
      QUOTES.map((q) => ["SPX", serial(q.expiry), letter(q), q.bid, q.ask, q.strike]),
      DAY,
    ),
  ).toThrow(/Include the header row/);
});

test.each([
  ["202403W2", "thirdWednesday", "2024-03-13"],
  ["202403F1", "thirdWednesday", "2024-03-01"],
  ["202405", "lastThursday", "2024-05-30"],
  ["2406", "fourthWednesday", "2024-06-26"],
  ["Sep 24", "secondFriday", "2024-09-13"],
])("%s under expiryDay=%s is %s", (code, day, expiry) => {
  const rows = [
    ["expiry", "type", "strike", "price"],
    [code, "C", 100, 5],
  ];
  expect(marketOf(rows, "2024-02-01", `expiryDay=${day}`).contracts[0].expiry).toBe(serial(expiry));
});

describe("two underlyings on one sheet are asked about", () => {
  const header = ["Name", "Expiry", "Type", "Strike", "Bid", "Ask"];
  const block = (name, scale) =>
    QUOTES.map((q, i) => [name(i), q.expiry, letter(q), ...[q.strike, q.bid, q.ask].map((value) => value * scale)]);

  test.each([
    ["codes", [header, ...block((i) => `SPXf${1000 + i}.U`, 1), ...block((i) => `VIXE${1000 + i}.U`, 0.004)]],
    ["captions", [["SPX Options"], header, ...block(() => "", 1), ["Options on VIX"], header, ...block(() => "", 0.9)]],
  ])("where %s tell them apart", (_, rows) => {
    expect(() => marketOf(rows, DAY)).toThrow(/several underlyings: SPX, VIX/);
    const { contracts } = marketOf(rows, DAY, "underlying=SPX");
    expect(essentials(contracts.filter(({ status }) => status !== "other underlying"))).toEqual(EXPECTED);
  });

  test("but not codes that differ by their month", () => {
    const rows = [header, ...block((i) => `ES${i < 10 ? "M" : "Z"}4${1000 + i}`, 1)];
    expect(essentials(marketOf(rows, DAY).contracts)).toEqual(EXPECTED);
  });
});

test("a bare date over one count of days is the expiry", () => {
  const rows = [[`SPX ${EXPIRIES[0]}`], ...list("DTE|type|strike|bid|ask", (q) => [98, ...rest(q)]).slice(0, 11)];
  const { valuationDate, contracts } = marketOf(rows);
  expect([valuationDate, contracts[0].expiry]).toEqual([TODAY, serial(EXPIRIES[0])]);
});

test("a year, a month and a day beside days to expiry are not the expiry", () => {
  const rows = list("year|month|day|dte|type|strike|bid|ask", (q) => [
    2024,
    3,
    15,
    serial(q.expiry) - TODAY,
    ...rest(q),
  ]);
  expect(essentials(marketOf(rows, DAY).contracts)).toEqual(EXPECTED);
});
