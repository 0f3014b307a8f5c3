import { LEVY } from "../../support/formulas";
import { modelChain, TODAY } from "../../support/model-chain";

const HESTON = "HESTON(v0=0.03, kappa=2, theta=0.05, xi=0.7, rho=-0.65)";
const DAYS = [14, 91, 365];
const BEST = "ADDITIVE";
const report = async (model, chain) => Object.fromEntries(await LEVY.CALIBRATE(model, chain, TODAY, null));
const flat = (options) => modelChain("BS(0.2)", { days: DAYS, ...options });

test("a fit that misses says by how much, and the model that it names does not miss", async () => {
  const chain = modelChain(HESTON, { days: DAYS });
  const { warning, volRMSE } = await report("NIG", chain);
  expect(warning).toContain(`misses the market by ${(100 * volRMSE).toFixed(1)} volatility points`);
  expect(warning).toContain(`Calibrate ${BEST}`);
  expect((await report(BEST, chain)).warning).not.toContain("misses");
});

test("a miss counts from the edge of the spread", async () => {
  expect((await report("BS(0.21)", flat({ halfSpread: 0.01 }))).warning).toMatch(/by 1\.00? volatility points.* 0% of/);
  const wide = modelChain("BS(0.2)", { days: [365], halfSpread: 20 });
  expect((await report("BS(0.21)", wide)).warning).not.toContain("misses");
});

test("single prices are allowed a spread, and none is reported", async () => {
  expect((await report("BS(0.203)", flat({ halfSpread: 0 }))).warning).not.toContain("misses");
  const { warning } = await report("BS(0.206)", flat({ halfSpread: 0 }));
  expect(warning).toContain("by 0.60 volatility points");
  expect(warning).not.toContain("spread");
});

test("one expiry that is missed is not averaged away", async () => {
  const days = Array.from({ length: 30 }, (_, i) => 100 + 10 * i);
  const odd = modelChain("BS(0.21)", { days: [60], halfSpread: 0.1 }).slice(1);
  const { warning } = await report("BS(0.2)", [...modelChain("BS(0.2)", { days }), ...odd]);
  expect(warning).toMatch(/and by 1\.00? at 2026-02-07/);
});

test.each([BEST, "ATS"])("%s is not told to try another model where none would fit", async (model) => {
  // Total variance that falls with time is a calendar arbitrage, which no model fits.
  const chain = [...modelChain("BS(0.3)", { days: [91] }), ...modelChain("BS(0.2)", { days: [120] }).slice(1)];
  const { warning } = await report(model, chain);
  expect(warning).toMatch(/misses the market.*arbitrage.*exclude/);
  expect(warning).not.toMatch(/ADDITIVE|ATS/);
});

test("VEGAS repeats the miss and the chain's doubts", async () => {
  const chain = modelChain(HESTON, { days: DAYS });
  const book = [
    ["quantity", "type", "strike", "expiry"],
    [1, "call", 4000, TODAY + 91],
  ];
  const rows = await LEVY.VEGAS(book, "BS", [...chain, [TODAY + 91, "call", "n/a?", 1, 2]], TODAY, "spot=4000");
  expect(Object.fromEntries(rows).warning).toMatch(/misses the market.*could not be read/);
});
