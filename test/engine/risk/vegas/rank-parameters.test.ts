import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { rankParameters } from "../../../../src/engine/risk/vegas/rank-parameters";

const sensitivities = (figures) => Object.entries(figures).map(([name, value]) => ({ kind: "parameter", name, value }));

test("a small sensitivity to a restless parameter outranks a large one to a steady parameter", () => {
  const runs = ["NIG(0.19, 0.1, -0.1)", "NIG(0.2, 0.3, -0.1)", "NIG(0.21, 0.5, -0.1)"].map(parseModel);
  const ranking = rankParameters(sensitivities({ sigma: 100, nu: -10, theta: 1000 }), runs);
  expect(ranking.map(({ name, impact }) => [name, impact])).toEqual([
    ["nu", expect.closeTo(2, 12)],
    ["sigma", expect.closeTo(1, 12)],
    ["theta", expect.closeTo(0, 12)],
  ]);
});

test("one run gives no deviation, and leaves the parameters in order", () => {
  const ranking = rankParameters(sensitivities({ sigma: 1, nu: 5 }), [parseModel("NIG(0.2, 0.3, -0.1)")]);
  expect(ranking).toEqual([
    { name: "sigma", sensitivity: 1 },
    { name: "nu", sensitivity: 5 },
  ]);
});

test("a list is read where the book's vega lies, whatever each run's knots", () => {
  const runs = ["t=[0.5, 1.5], sigma=[0.1, 0.3]", "t=[0.25, 1], sigma=[0.2, 0.26]"].map((knots) =>
    parseModel(`ATS(alpha=0.5, ${knots}, k=[0.5, 0.5], eta=[3, 3])`),
  );
  const vegas = [0.5, 1.5].map((years, i) => ({ kind: "expiry", years, value: i ? -7 : 7 }));
  const [{ deviation }] = rankParameters([...vegas, ...sensitivities({ sigma: 1 })], runs);
  expect(deviation).toBeCloseTo(0.06 * Math.SQRT1_2, 12);
});
