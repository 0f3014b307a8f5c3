import Papa from "papaparse";
import { MOST_CHAIN_ROWS } from "../../../../src/engine/io/chains/read-listing";
import {
  essentials,
  EXPECTED,
  EXPIRIES,
  HEADER,
  letter,
  longTable,
  marketOf,
  PAIRS,
  QUOTES,
  recognise,
  serial,
  SPOT,
  TODAY,
} from "./sample-chain";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** Fills YYYY, YY, MM, Mon and DD. */
function spell(iso, format) {
  const [year, month, day] = iso.split("-");
  const parts = { YYYY: year, YY: year.slice(2), MM: month, Mon: MONTHS[month - 1], DD: day };
  return format.replace(/YYYY|YY|MM|Mon|DD/g, (part) => parts[part]);
}
const occ = (quote, root = "SPX") => `${root}${spell(quote.expiry, "YYMMDD")}${letter(quote)}0${quote.strike}000`;
const american = (value) => value.toLocaleString("en-US", { minimumFractionDigits: 2 });
const german = (value) => value.toLocaleString("de-DE");
const daysTo = (expiry) => serial(expiry) - TODAY;
const byExpiry = (rowsOf) =>
  EXPIRIES.flatMap((expiry) =>
    rowsOf(
      expiry,
      PAIRS.filter((pair) => pair.expiry === expiry),
    ),
  );
const bySymbol = (symbolOf) => [
  ["Ticker", "Bid", "Ask"],
  ...QUOTES.map((quote) => [symbolOf(quote), quote.bid, quote.ask]),
];

/** Layouts that state the valuation date, with the spot where they state that too. */
const DATED = {
  "title rows over calls and puts side by side, saved on a Saturday": {
    spot: SPOT,
    rows: [
      [],
      ["Synthetic 500 Index", "Last: 5000", "Change: -12.5"],
      ["Date: March 16, 2024, 8:47 PM EDT", "Bid: 4990", "Ask: 5010"],
      ["Expiration Date", "Calls", "Last Sale", "Bid", "Ask", "Strike", "Puts", "Last Sale", "Bid", "Ask"],
      ...PAIRS.map(({ expiry, strike, call, put }) => [
        spell(expiry, "Fri Mon DD YYYY"),
        occ(call),
        1,
        call.bid,
        call.ask,
        strike,
        occ(put),
        2,
        put.bid,
        put.ask,
      ]),
    ],
  },
  "a title that Excel split at its commas": { rows: [["Date: March 15", " 2024", " 4:15 PM"], ...longTable()] },
  "an unformatted date serial in a title": {
    rows: [["Export date", TODAY], ["Spot", 5000], ...longTable()],
    spot: SPOT,
  },
  "a spot and two dates in one title": {
    rows: [["Underlying Index: SPX 5,000.00 As on 15-Mar-2024 for expiry 21-Jun-2024"], ...longTable()],
    spot: SPOT,
  },
  "a date serial with no label": { rows: [["Index options", TODAY], [], ...longTable()] },
  "labels over their values": { rows: [["Valuation date", "Spot"], [TODAY, 5000], ...longTable()], spot: SPOT },
  "month letters in symbols, with no strike or expiry column": {
    spot: SPOT,
    rows: [
      ["SPX (S&P 500 INDEX)", "5000.00", "+7.24"],
      ["Mar 15 2024 @ 14:03 ET"],
      ["Calls", "Bid", "Ask", "Puts", "Bid", "Ask"],
      ...PAIRS.map(({ expiry, strike, call, put }) =>
        [call, put].flatMap(({ bid, ask }, side) => {
          const month = String.fromCharCode(64 + Number(spell(expiry, "MM")) + 12 * side);
          return [spell(expiry, `YY Mon ${strike}.00 (SPXYYDD`) + `${month}${strike}-E)`, bid, ask];
        }),
      ),
    ],
  },
  "sizes, volatilities and the underlying's quotes as decoys, and the ask first": {
    spot: SPOT,
    rows: [
      "quote_date underlying_bid underlying_ask expiration strike option_type ask_size ask_iv ask_1545 bid_size bid_iv bid_1545 bid_eod ask_eod".split(
        " ",
      ),
      ...QUOTES.map((q) => [
        "2024-03-15",
        4999,
        5001,
        q.expiry,
        q.strike,
        letter(q),
        7,
        0.2,
        q.ask,
        9,
        0.19,
        q.bid,
        1,
        2,
      ]),
    ],
  },
  "strikes times 1000 and dates as integers": {
    rows: [
      ["date", "exdate", "cp_flag", "strike_price", "best_bid", "best_offer"],
      ...QUOTES.map((q) => [20240315, spell(q.expiry, "YYYYMMDD"), letter(q), 1000 * q.strike, q.bid, q.ask]),
    ],
  },
  "bracketed headers with C and P": {
    spot: SPOT,
    rows: [
      "[QUOTE_DATE], [UNDERLYING_LAST], [EXPIRE_DATE], [C_LAST], [C_BID], [C_ASK], [STRIKE], [P_BID], [P_ASK], [STRIKE_DISTANCE]".split(
        ",",
      ),
      ...PAIRS.map(({ expiry, strike, call, put }) => [
        " 2024-03-15",
        5000,
        ` ${expiry}`,
        3,
        call.bid,
        call.ask,
        strike,
        put.bid,
        put.ask,
        9,
      ]),
    ],
  },
  "a block for each expiry, counting days from the eve of the export": {
    spot: SPOT,
    rows: [
      ["Option quotes on 3/16/24 00:30:11"],
      ["LAST", "BID", "ASK", "Ex Div.Date"],
      [5000, 4999, 5001, "1/19/24"],
      ...byExpiry((expiry, pairs) => [
        [],
        [`${spell(expiry, "DD Mon YY")}  (${daysTo(expiry)})  100`],
        ["", "Mark", "BID", "BX", "ASK", "Strike", "BID", "BX", "ASK", "Mark"],
        ...pairs.map(({ strike, call, put }) => ["", 1, call.bid, "P", call.ask, strike, put.bid, "C", put.ask, 2]),
      ]),
    ],
  },
  "group rows and tickers in French": {
    rows: [
      ["Ticker", "Prix d'exercice", "Achat", "Vente", "Dern", "Ticker", "Prix d'exercice", "Achat", "Vente", "Dern"],
      ...byExpiry((expiry, pairs) => [
        [`${spell(expiry, "DD-Mon-YY")} (${daysTo(expiry)}j); TailleC 10`],
        ...pairs.map(({ call, put }) =>
          [call, put].flatMap((q) => [
            `SX5E ${spell(expiry, "MM/DD/YY")} ${letter(q)}${q.strike}`,
            q.strike,
            q.bid,
            q.ask,
            0,
          ]),
        ),
      ]),
    ],
  },
  "thousands marks and a footer": {
    rows: [
      ["Symbol", "Bid", "Midpoint", "Ask"],
      ...QUOTES.map((q) => [
        `$SPX|${spell(q.expiry, "YYYYMMDD")}|${american(q.strike)}${letter(q)}`,
        american(q.bid),
        "N/A",
        american(q.ask),
      ]),
      ["Downloaded as of 03-16-2024 11:38pm CDT"],
    ],
  },
  "German headers, dates and decimal commas": {
    rows: [
      ["Stand: 15.03.2024"],
      ["Fälligkeit", "Typ", "Basispreis", "Geld Vol.", "Geld", "Brief"],
      ...QUOTES.map((q) => [spell(q.expiry, "DD.MM.YYYY"), q.type, german(q.strike), 10, german(q.bid), german(q.ask)]),
    ],
  },
};

const UNDATED = {
  "a plain long table": longTable(),
  "a row of totals": [...longTable(), ["Total", "", 95_600, 7000, 7010]],
  "Italian headers": [["Scadenza", "Tipo", "Prezzo di esercizio", "Denaro", "Lettera"], ...longTable().slice(1)],
  "Spanish headers": [
    ["Vencimiento", "Tipo", "Precio de ejercicio", "Precio compra", "Precio venta"],
    ...longTable().slice(1),
  ],
  "headers in capitals without spaces": [
    ["EXPIRATIONDATE", "PUTCALL", "STRIKEPRICE", "BIDPRICE", "ASKPRICE"],
    ...longTable().slice(1),
  ],
  "a web page with a table of calls and one of puts": ["call", "put"].flatMap((type) => [
    [`${type}s`],
    ["Contract Name", "Last Trade Date (EDT)", "Strike", "Last Price", "Bid", "Ask", "% Change"],
    ...QUOTES.filter((q) => q.type === type).map((q, i) => [
      occ(q),
      `3/${i + 1}/2024 3:59 PM`,
      q.strike,
      1,
      q.bid,
      q.ask,
      "-",
    ]),
  ]),
  "types and expiries only in captions, with the columns in another order each time": byExpiry((expiry, pairs) => [
    [`Calls for ${spell(expiry, "Mon DD, YYYY")}`],
    ["Strike", "Bid", "Ask"],
    ...pairs.map(({ strike, call }) => [strike, call.bid, call.ask]),
    ["Puts"],
    ["Ask", "Bid", "Strike"],
    ...pairs.map(({ strike, put }) => [put.ask, put.bid, strike]),
  ]),
  "expiries without a year under group rows": [
    ["Exp. Date", "Last", "Bid", "Ask", "Strike", "Last", "Bid", "Ask"],
    ...byExpiry((expiry, pairs) => [
      [spell(expiry, "Mon DD, YYYY")],
      ...pairs.map(({ strike, call, put }, i) =>
        [spell(expiry, i % 2 ? "Mon DD" : "2026-MM-DD"), "--", call.bid, call.ask, strike, "--", put.bid, put.ask].map(
          (cell) => (/^2026/.test(cell) ? serial(cell) : cell),
        ),
      ),
    ]),
  ],
  "group dates in the column of strikes": [
    ["Strike", "Call", "Call Bid", "Call Ask", "Put Bid", "Put Ask"],
    ...byExpiry((expiry, pairs) => [
      [expiry],
      ...pairs.map(({ strike, call, put }) => [strike, 1, call.bid, call.ask, put.bid, put.ask]),
    ]),
  ],
  "sides as the first letter of a header": [
    ["expirDate", "strike", "cBidPx", "cAskPx", "pBidPx", "pAskPx", "pClose"],
    ...PAIRS.map(({ expiry, strike, call, put }) => [expiry, strike, call.bid, call.ask, put.bid, put.ask, 3]),
  ],
  "unlabelled halves with the puts on the left": [
    ["Expiry", "Bid", "Ask", "Strike", "Ask", "Bid"],
    ...PAIRS.map(({ expiry, strike, call, put }) => [expiry, put.bid, put.ask, strike, call.ask, call.bid]),
  ],
  "a header in two rows, and expiries in merged cells": [
    ["Expiry", "Calls", "", "Strike", "Puts", ""],
    ["", "Bid", "Ask", "", "Bid", "Ask"],
    ...byExpiry((expiry, pairs) =>
      pairs.map(({ strike, call, put }, i) => [i ? "" : expiry, call.bid, call.ask, strike, put.bid, put.ask]),
    ),
  ],
  "the underlying's bid and ask under the same headers": [
    ["Bid", "Ask", ...HEADER],
    ...longTable()
      .slice(1)
      .map((row) => [4999.5, 5000.5, ...row]),
  ],
  "days to expiry instead of dates": [
    ["DTE", ...HEADER.slice(1)],
    ...QUOTES.map((q) => [daysTo(q.expiry), q.type, q.strike, q.bid, q.ask]),
  ],
  "brokers' short symbols": bySymbol((q) => `.SPX${spell(q.expiry, "YYMMDD")}${letter(q)}${q.strike}`),
  "padded OCC symbols": bySymbol((q) => occ(q, "spx   ").toLowerCase()),
  "descriptions of contracts": bySymbol((q) => `SPX (SPXW) ${spell(q.expiry, "MonDD'YY")} ${q.strike} ${q.type}`),
  "Bloomberg tickers": bySymbol((q) => `SPX US ${spell(q.expiry, "MM/DD/YY")} ${letter(q)}${q.strike} Index`),
};

function typed(cell) {
  if (/^\d{4}-\d\d-\d\d$/.test(cell)) return serial(cell);
  return /^[-+]?\d+(\.\d\d?)?$/.test(cell) ? Number(cell) : cell;
}

/** The ways in which one file reaches a formula. */
function pastes(rows) {
  const width = Math.max(...rows.map(({ length }) => length));
  const text = [...rows, [], []].map((row) => Array.from({ length: width }, (_, i) => String(row[i] ?? "")));
  const cells = (blank) => text.map((row) => row.map((cell) => (cell === "" ? blank : typed(cell))));
  const lines = (delimiter) => rows.map((row) => [Papa.unparse([row], { delimiter })]);
  return [text, cells(null), cells(0), lines(","), lines(";"), lines("\t"), [[lines(",").join("\r\n")]]];
}

describe("every layout gives the same quotes as cells, as text and as lines", () => {
  test.each(Object.entries(DATED))("%s", (_, { rows, spot }) => {
    for (const grid of pastes(rows)) {
      const market = marketOf(grid);
      expect(essentials(market.contracts)).toEqual(EXPECTED);
      expect([market.valuationDate, market.spot]).toEqual([TODAY, spot]);
    }
  });

  test.each(Object.entries(UNDATED))("%s", (_, rows) => {
    for (const grid of pastes(rows)) {
      expect(essentials(marketOf(grid, TODAY).contracts)).toEqual(EXPECTED);
      expect(() => marketOf(grid)).toThrow(/valuationDate|expiry=/);
    }
  });
});

describe("what Excel does to a file", () => {
  test("a file with semicolons that was split at its decimal commas is joined again, and doubtful digits are not used", () => {
    const lines = QUOTES.map((q) => [q.expiry, q.type, q.strike, q.bid, q.ask, "x"].join(";").replaceAll(".", ","));
    const split = (all) => [[HEADER.join(";")], ...all.map((line) => line.split(",").map(typed))];
    expect(essentials(marketOf(split(lines), TODAY).contracts)).toEqual(EXPECTED);
    expect(marketOf(split([...lines, "2024-06-21;call;6000;1,01;1,05"]), TODAY).contracts.at(-1).status).toBe(
      "unreadable",
    );
  });

  test("a date typed with day and month swapped is put right by the text beside it", () => {
    const rows = [HEADER, ["21/06/2024", "C", 100, 1, 2], [serial("2024-05-07"), "C", 100, 1, 2]];
    expect(marketOf(rows, TODAY).contracts.map(({ expiry }) => expiry)).toEqual(
      ["2024-06-21", "2024-07-05"].map(serial),
    );
  });

  test("strikes a thousand times too small are refused, where nothing shows why", () => {
    const rows = longTable(QUOTES.map((quote) => ({ ...quote, strike: quote.strike / 1000 })));
    expect(() => marketOf(rows, TODAY)).toThrow(/slope=-9.*strikeDivisor=0.001/);
    expect(essentials(marketOf(rows, TODAY, "strikeDivisor=0.001").contracts)).toEqual(EXPECTED);
  });
});

describe("doubts are put to the user", () => {
  test("an expiry that reads both ways needs dateOrder", () => {
    const rows = longTable(QUOTES.slice(0, 6).map((quote) => ({ ...quote, expiry: "05/07/2024" })));
    expect(() => marketOf(rows, TODAY)).toThrow(/expiry="05\/07\/2024".*dateOrder/);
    expect(marketOf(rows, TODAY, "dateOrder=dmy").contracts[0].expiry).toBe(serial("2024-07-05"));
    expect(marketOf(rows, TODAY, "dateOrder=mdy").contracts[0].expiry).toBe(serial("2024-05-07"));
  });

  test("a title's date that reads both ways follows the expiries, or is asked for", () => {
    const title = ["As of 03/04/2024"];
    const dayFirst = longTable(QUOTES.map((quote) => ({ ...quote, expiry: spell(quote.expiry, "DD/MM/YYYY") })));
    expect(marketOf([title, ...dayFirst]).valuationDate).toBe(serial("2024-04-03"));
    expect(() => marketOf([title, ...longTable()])).toThrow(/2024-04-03, 2024-03-04/);
  });

  test("an index level that looks like a date serial is the spot", () => {
    const rows = longTable(QUOTES.map((q) => ({ ...q, strike: 9 * q.strike, bid: 9 * q.bid, ask: 9 * q.ask })));
    expect(recognise([["DJIA", 45_300], ...rows])).toMatchObject({ spot: { value: 45_300 }, valuationDate: undefined });
  });

  test("a bare title date does not capture the expiry a year after it", () => {
    const market = marketOf([["SPX 2023-06-21"], ...longTable()]);
    expect(essentials(market.contracts)).toEqual(EXPECTED);
    expect(market.valuationDate).toBe(serial("2023-06-21"));
  });

  test("1,250 alone needs decimal", () => {
    const rows = [
      ["expiry", "type", "strike", "price"],
      ["2024-06-21", "C", "1,250", "12"],
    ];
    expect(() => marketOf(rows, TODAY)).toThrow(/strike="1,250".*1250 or 1.25/);
    expect(marketOf(rows, TODAY, "decimal=comma").contracts[0].strike).toBe(1.25);
  });

  test("contract months need expiryDay, and are not merged under one expiry", () => {
    for (const format of ["Mon YY", "YYYYMM", "MM/YYYY"]) {
      const rows = longTable(QUOTES.map((quote) => ({ ...quote, expiry: spell(quote.expiry, format) })));
      expect(() => marketOf(rows, TODAY)).toThrow(/expiryDay=thirdFriday/);
      expect(() => marketOf(rows, TODAY, "expiry=2024-06-21")).toThrow(/several expiries/);
      expect(essentials(marketOf(rows, TODAY, "expiryDay=thirdFriday").contracts)).toEqual(EXPECTED);
    }
  });

  test("calls and puts the wrong way round are refused", () => {
    const swapped = QUOTES.map((quote) => ({ ...quote, type: quote.type === "call" ? "put" : "call" }));
    expect(() => marketOf(longTable(swapped), TODAY)).toThrow(/swapped/);
  });

  const withColumn = (name, values) => [
    [...HEADER, name],
    ...values.flatMap((value) =>
      longTable()
        .slice(1)
        .map((row) => [...row, value]),
    ),
  ];
  const count = ({ contracts }, status) => contracts.filter((contract) => contract.status === status).length;

  test("several quote dates are not mixed", () => {
    const rows = withColumn("date", ["2024-03-14", "2024-03-15"]);
    expect(recognise(rows)).toMatchObject({
      quoteDates: [TODAY - 1, TODAY],
      problem: expect.stringContaining("quoteDate=2024-03-15"),
    });
    expect(() => marketOf(rows, TODAY + 3)).toThrow(/several quote dates/);
    expect(count(marketOf(rows, TODAY), "other date")).toBe(QUOTES.length);
    expect(marketOf(rows, null, "quoteDate=2024-03-14").valuationDate).toBe(TODAY - 1);
  });

  test("downloads of two days, one under the other, are not mixed", () => {
    const [first, second] = [["As of 2024-03-14"], ["As of 2024-03-15"]];
    for (const rows of [
      [first, ...longTable(), second, ...longTable()],
      [...longTable(), first, ...longTable(), second],
    ]) {
      expect(() => marketOf(rows)).toThrow(/several quote dates/);
      const { contracts } = marketOf(rows, TODAY);
      expect(contracts.map(({ status }) => status === "other date")).toEqual(
        contracts.map((_, i) => i < QUOTES.length),
      );
    }
  });

  test("several underlyings are not mixed, but the roots of one index are one underlying", () => {
    const rows = withColumn("Symbol", ["ARKK", "ARKW"]);
    expect(() => marketOf(rows, TODAY)).toThrow(/ARKK, ARKW/);
    expect(count(marketOf(rows, TODAY, "underlying=arkw"), "other underlying")).toBe(QUOTES.length);
    expect(count(marketOf(rows, TODAY, "underlying=*"), "other root")).toBe(QUOTES.length);
    expect(count(marketOf(withColumn("Symbol", ["^SPX", "SPXW"]), TODAY), "other root")).toBe(QUOTES.length);
    expect(() => marketOf(rows, TODAY, "root=SPY")).toThrow(/root="SPY".*ARKK/);
  });
});

describe("corrections", () => {
  const unknown = [["Title"], ["when", "which", "level", "low", "high"], ...longTable().slice(1)];

  test("a chain that is not recognised still shows its columns", () => {
    const found = recognise(unknown, TODAY);
    expect(found).toMatchObject({ headerRow: 2, problem: expect.stringContaining("bidColumn") });
    expect(found.columns[2]).toEqual({ index: 2, header: "level", samples: ["3900", "3900", "4600"], role: undefined });
  });

  test("columns are named by header, number or letter, with or without a header row", () => {
    const options = "expiryColumn=WHEN, strikeColumn=3, bidColumn=D, askColumn=high";
    expect(essentials(marketOf(unknown, TODAY, options).contracts)).toEqual(EXPECTED);
    const bare = "expiryColumn=1, strikeColumn=3, bidColumn=4, askColumn=5";
    expect(essentials(marketOf(unknown.slice(2), TODAY, bare).contracts)).toEqual(EXPECTED);
    expect(() => marketOf(unknown, TODAY, "bidColumn=Z")).toThrow(/bidColumn="Z"/);
  });

  test("a price column that is named, or left alone by none, takes the place of bid and ask", () => {
    const rows = longTable().map((row, i) => [...row, i ? row[4] + 1 : "Last"]);
    for (const options of ["priceColumn=Last", "bidColumn=none"]) {
      expect(marketOf(rows, TODAY, options).contracts[0].mid).toBe(QUOTES[0].ask + 1);
    }
  });

  test("expiry and type supply what a table lacks", () => {
    const rows = [
      ["Strike", "Price"],
      [100, 5],
    ];
    expect(() => marketOf(rows, TODAY)).toThrow(/expiry=/);
    expect(() => marketOf(rows, TODAY, "expiry=21 June 2024")).toThrow(/"type=\?/);
    const [contract] = marketOf(rows, TODAY, "expiry=21 June 2024, type=put").contracts;
    expect(contract).toMatchObject({ expiry: serial("2024-06-21"), type: "put", mid: 5 });
  });
});

test("prices in coin are converted at the index, and a coin's weekend is a trading day", () => {
  const saturday = Date.parse("2024-03-16T23:20:00Z");
  const symbol = (q) => `ETH-${spell(q.expiry, "DDMonYY").toUpperCase()}-${q.strike}-${letter(q)}`;
  const market = marketOf([
    ["instrument_name", "timestamp", "underlying_price", "index_price", "bid_iv", "best_bid_price", "best_ask_price"],
    ...QUOTES.map((q) => [symbol(q), saturday, 5100, SPOT, 20, q.bid / SPOT, q.ask / SPOT]),
  ]);
  expect(market.valuationDate).toBe(TODAY + 1);
  market.contracts.forEach(({ bid }, i) => expect(bid).toBeCloseTo(QUOTES[i].bid, 9));
  expect(market.forwards[0].note).toContain("coin");
});

test("a range past the limit is refused before it is read, and empty rows do not count", () => {
  expect(() => marketOf(new Array(MOST_CHAIN_ROWS + 1).fill(["x"]))).toThrow(`the limit is ${MOST_CHAIN_ROWS} rows`);
  expect(marketOf(longTable().concat(new Array(MOST_CHAIN_ROWS).fill([0])), TODAY).contracts).toHaveLength(
    QUOTES.length,
  );
});
