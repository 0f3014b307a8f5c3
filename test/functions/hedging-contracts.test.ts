import { spellDate } from "../../src/engine/core/calendar";
import { vegas } from "../../src/functions/formulas/hedging";
import { priceOfType } from "../../src/functions/formulas/prices";
import { americanChain, TODAY as CHAIN_DAY } from "../support/american-chain";
import { cell, cellError, cells } from "../support/functions";
import { BUCKETS, CHAIN, FLAT, modelOf, sumOf, termsOf, vegasOf } from "../support/hedging";
import { TODAY } from "../support/model-chain";
import { EXPIRY_DAYS, skewedVol, volChain } from "../support/vol-chain";

const SHIFT = 0.004;
const EXPIRY = TODAY + 274;

test.each([
  ["NIG", "american put"],
  ["ATS", "bermudan put(steps=6)"],
  ["HESTON", "bermudan put(steps=3)"],
  ["ATS", "american put"],
  ["ATS", "up-and-out call(barrier=4900, steps=9, rebate=10)"],
  ["NIG", "double no-touch(lower=3400, upper=4800, steps=9)"],
  ["BS", "down-and-in put(barrier=3500, steps=continuous)"],
])(
  "under %s, %s has the value of PRICE, and its vega on chains that are shifted and recalibrated",
  async (name, type) => {
    const position = [1, type, 4200, EXPIRY];
    const found = await vegasOf([position], await modelOf(name));
    const priceUnder = (model) => cell(priceOfType, model, ...termsOf(position));
    const priceAt = async (shift) =>
      priceUnder(
        await modelOf(
          name,
          volChain((...at) => skewedVol(...at) + shift),
        ),
      );
    const vega = ((await priceAt(SHIFT)) - (await priceAt(-SHIFT))) / (2 * SHIFT);
    expect(found.value / (await priceUnder(found.model))).toBeCloseTo(1, 4);
    expect(Math.abs(found.vega / vega - 1)).toBeLessThan(0.01);
    expect(sumOf(found, BUCKETS) / found.vega).toBeCloseTo(1, 2);
    expect(found.errors).toMatchObject({ value: 0, delta: 0, vega: 0 });
  },
);

test("under ADDITIVE an American's vega lies at and before its expiry, and its sensitivities are near the European's", async () => {
  const model = await modelOf("ADDITIVE");
  const [american, european] = [
    await vegasOf([[1, "american put", 3800, EXPIRY]], model),
    await vegasOf([[1, "put", 3800, EXPIRY]], model),
  ];
  const upToExpiry = EXPIRY_DAYS.slice(0, 3).map((days) => `vega ${spellDate(TODAY + days)}`);
  expect(sumOf(american, upToExpiry) / american.vega).toBeCloseTo(1, 1);
  for (const label of ["vega", "rotation", "sensitivity sigma", "sensitivity lambda"])
    expect(Math.abs(american[label] / european[label] - 1)).toBeLessThan(0.25);
});

test("an American put that is best exercised today is the short stock", async () => {
  const found = await vegasOf([[1, "american put", 8000, EXPIRY]], "BS(0.2)", FLAT);
  expect([found.value, found.delta, found.vega]).toEqual([4000, -1, 0].map((one) => expect.closeTo(one, 3)));
});

test("a spot beyond the barrier leaves a knock-out its rebate, and a one-touch its discounted payout", async () => {
  const of = (type) => vegasOf([[1, type, 3900, 1]], "BS(0.2)", FLAT);
  expect(await of("down-and-out put(barrier=4100, rebate=7)")).toMatchObject({ value: 7, delta: 0, vega: 0 });
  const discount = (
    await vegasOf(
      [
        [1, "forward", 3899, 1],
        [-1, "forward", 3900, 1],
      ],
      "BS(0.2)",
      FLAT,
    )
  ).value;
  expect(await of("up one-touch(barrier=3950)")).toMatchObject({ value: expect.closeTo(discount, 9), vega: 0 });
});

test.each([
  ["american put", "Use another model"],
  ["lookback call(steps=continuous)", "Give it a number of steps"],
])("under BNS, %s is refused with a remedy", async (type, remedy) => {
  expect(await cell(vegas, [[1, type, 4000, 1]], "BNS", CHAIN, TODAY)).toEqual(cellError("#N/A", remedy));
});

describe("on an American chain", () => {
  const chain = americanChain();
  const [, , strike, bid, ask] = chain.find((row) => row[0] === CHAIN_DAY + 365 && row[1] === "put" && row[2] === 115);
  async function vegasUnder(model, type) {
    const table = await cells(vegas, [[1, type, strike, CHAIN_DAY + 365]], model, chain, CHAIN_DAY);
    return Object.fromEntries(table);
  }

  test("a plain put is worth its quote, and the result says why", async () => {
    const [plain, european] = [await vegasUnder("BS", "put"), await vegasUnder("BS", "european put")];
    expect(Math.abs(plain.value - (bid + ask) / 2)).toBeLessThan(ask - bid);
    expect(plain.warning).toContain("valued as American");
    expect(european.value).toBeLessThan(bid - 1);
    expect(european.warning).not.toContain("valued as American");
  });

  test("a model that cannot value early exercise says so", async () => {
    expect((await vegasUnder("BNS", "put")).warning).toContain("BNS cannot value early exercise");
  });
});
