import { expectNear } from "../../../support/near";
import { LEVY } from "../../../support/formulas";

const HEAVY = "KOU(0.2,0.2,0.3,1.3,5)";
const exotic = async (model, payoff, options) => (await LEVY.EXOTIC(model, payoff, 100, 100, 1, 0.03, 0, options))[0];

test("the error bar covers the true price under a very heavy right tail", async () => {
  const [price, error] = await exotic(HEAVY, "geometric asian call", "steps=12,seed=5");
  expectNear(price, 6.88, error);
  expect(error).toBeLessThan(2.5);
});

// A put's payoff is bounded, so parity with the known mean of the average gives the call.
test.each(["KOU(0.2,0.2,0.3,1.8,5)", "BS(2)", "MERTON(0.2,0.001,2.5,1)", "NIG(0.3,1,0.4)"])(
  "an Asian call under %s misses by about its error, whatever the seed",
  async (model) => {
    const mean = [1, 2, 3, 4].reduce((sum, date) => sum + 25 * Math.exp((0.03 * date) / 4), 0);
    const [put] = await exotic(model, "asian put", "steps=4,seed=99");
    const truth = put + Math.exp(-0.03) * (mean - 100);
    let squares = 0;
    for (let seed = 1; seed <= 15; seed++) {
      const [price, error] = await exotic(model, "asian call", `steps=4,paths=5000,seed=${seed}`);
      squares += ((price - truth) / error) ** 2 / 15;
    }
    expect(Math.sqrt(squares)).toBeGreaterThan(0.25);
    expect(Math.sqrt(squares)).toBeLessThan(1.3);
  },
);

test.each([
  "asian put",
  "up-and-out call(barrier=150)",
  "up-and-in call(barrier=150)",
  "down-and-out call(barrier=0.001)",
  "down-and-in call(barrier=110)",
])("%s takes nothing unknown from that tail, and keeps its small error", async (payoff) => {
  const [, error] = await exotic(HEAVY, payoff, "steps=4,seed=5");
  expect(error).toBeLessThan(0.05);
});
