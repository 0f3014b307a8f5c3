import { normalCdf } from "../../../../src/engine/numerics/normal";
import { marketOf } from "./sample-chain";
import { DAY, pastesOf, surfaceOf, transposed } from "./sample-vols";

const MARKET = "spot=1.1, rate=0.05, dividend=0.03";
const QUOTES = [
  { tenor: "3M", atm: 8.6, rr25: -0.6, bf25: 0.2, rr10: -1.1, bf10: 0.7 },
  { tenor: "1Y", atm: 9.1, rr25: 0, bf25: 0.3, rr10: -1.5, bf10: 1 },
];
const round = (value) => +value.toFixed(6);
const spreads = ({ atm, rr25, bf25, rr10, bf10 }) => [atm, rr25, bf25, rr10, bf10];
/** From the 10-delta put to the 10-delta call. */
const smile = ({ atm, rr25, bf25, rr10, bf10 }) =>
  [atm + bf10 - rr10 / 2, atm + bf25 - rr25 / 2, atm, atm + bf25 + rr25 / 2, atm + bf10 + rr10 / 2].map(round);
const table = (header, values) => [header, ...QUOTES.map((quote) => [quote.tenor, ...values(quote)])];
const NAMES = ["ATM", "25D RR", "25D BF", "10D RR", "10D BF"];
const PLAIN = table(["", ...NAMES], spreads);

describe("quotes by delta", () => {
  test.each(["forward", "spot", "forwardPremium", "spotPremium"])(
    "lie at the strikes that have their %s delta",
    (convention) => {
      const { contracts, forwards } = marketOf(PLAIN, DAY, `${MARKET}, delta=${convention}`);
      const { forward, note } = forwards[1];
      const deltaOf = ({ strike, impliedVol }, sign) => {
        const d1 = Math.log(forward / strike) / impliedVol + impliedVol / 2;
        const size = convention.endsWith("Premium")
          ? (strike / forward) * normalCdf(sign * (d1 - impliedVol))
          : normalCdf(sign * d1);
        return size * (convention.startsWith("spot") ? Math.exp(-0.03) : 1);
      };
      const year = contracts.slice(5).sort((a, b) => a.strike - b.strike);
      expect(year.map(({ impliedVol }) => round(100 * impliedVol))).toEqual(smile(QUOTES[1]));
      const deltas = [
        deltaOf(year[0], -1),
        deltaOf(year[1], -1),
        deltaOf(year[2], 1) - deltaOf(year[2], -1),
        deltaOf(year[3], 1),
        deltaOf(year[4], 1),
      ];
      expect(deltas).toEqual([0.1, 0.25, 0, 0.25, 0.1].map((delta) => expect.closeTo(delta, 10)));
      expect(year.map(({ status }) => status)).toEqual(Array(5).fill("used"));
      expect(note).toContain(`delta=${convention}`);
      expect(note).toMatch(/atm=neutral.*smile strangles/);
    },
  );

  test("put the money at the forward or the spot on request", () => {
    const strikeAt = (atm) => marketOf(PLAIN, DAY, `${MARKET}, atm=${atm}`).contracts[5].strike;
    expect([strikeAt("forward"), strikeAt("spot")]).toEqual([expect.closeTo(1.1 * Math.exp(0.02), 12), 1.1]);
  });

  const twoWay = (quote) => spreads(quote).flatMap((mid) => [round(mid - 0.01), round(mid + 0.01)]);
  test.each([
    ["short names", table(["Tenor", "atm", "RR25", "FLY25", "rr_10", "bf_10"], spreads), MARKET],
    ["tenors across", transposed(PLAIN), MARKET],
    ["fractions", table(["", ...NAMES], (quote) => spreads(quote).map((value) => round(value / 100))), MARKET],
    [
      "bids and asks",
      [["Exp", ...NAMES.flatMap((name) => [name, ""])], ...table(["", ...NAMES.flatMap(() => ["Bid", "Ask"])], twoWay)],
      MARKET,
    ],
    [
      "bids and asks in one header",
      table(["", ...NAMES.flatMap((name) => [`${name} Bid`, `${name} Ask`])], twoWay),
      MARKET,
    ],
    [
      "mids beside spreads",
      [
        ["", ...NAMES.flatMap((name) => [name, ""])],
        ...table(["", ...NAMES.flatMap(() => ["Mid", "Spread"])], (quote) =>
          spreads(quote).flatMap((mid) => [mid, 0.4]),
        ),
      ],
      MARKET,
    ],
    ["calls and puts", table(["", "10D Put EUR", "25D Put EUR", "ATM", "25D Call EUR", "10D Call EUR"], smile), MARKET],
    ["letters", table(["", "10P", "25P", "ATM", "25C", "10C"], smile), MARKET],
    ["Greek letters", table(["", "10ΔP", "25ΔP", "ATM", "25ΔC", "10ΔC"], smile), MARKET],
    ["call deltas alone", table(["Call delta", 90, 75, "ATM", 25, 10], smile), MARKET],
    [
      "a list",
      [
        ["Tenor", "Delta", "Vol"],
        ...QUOTES.flatMap((quote) => NAMES.map((name, i) => [quote.tenor, name, spreads(quote)[i]])),
      ],
      MARKET,
    ],
    [
      "a list of signed deltas",
      [
        ["Tenor", "delta", "iv"],
        ...QUOTES.flatMap((quote) =>
          [-10, -25, "ATM", 25, 10].map((delta, i) => [quote.tenor, delta, smile(quote)[i]]),
        ),
      ],
      MARKET,
    ],
    [
      "the rates of a pair",
      [
        ["EURUSD spot: 1.1"],
        ...table(["Tenor", "EUR rate", "USD rate", ...NAMES], (quote) => [3, 5, ...spreads(quote)]),
      ],
      "",
    ],
    ["rd and rf", table(["Tenor", ...NAMES, "rf", "rd", "Spot"], (quote) => [...spreads(quote), 3, 5, 1.1]), ""],
  ])("read alike from %s", (_, rows, options) => {
    for (const chain of pastesOf(rows)) {
      expect(surfaceOf(chain, DAY, options)).toEqual(surfaceOf(PLAIN, DAY, MARKET));
      expect(marketOf(chain, DAY, options).warnings).toEqual([]);
    }
  });

  test("do not guess which of two rates is the foreign one", () => {
    const rows = table(["Tenor", "EUR rate", "USD rate", ...NAMES], (quote) => [3, 5, ...spreads(quote)]);
    expect(() => marketOf(rows, DAY, "spot=1.1")).toThrow('"rate=?, dividend=?"');
  });

  test("leave out a risk reversal without its butterfly, and say so", () => {
    const { warnings, contracts } = marketOf(
      PLAIN.map((row) => row.slice(0, 5)),
      DAY,
      MARKET,
    );
    expect(contracts.filter(({ status }) => status === "used")).toHaveLength(6);
    expect(warnings.join()).toMatch(/could not be read/);
  });
});
