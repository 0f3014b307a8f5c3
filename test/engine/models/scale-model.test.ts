import { parseModel } from "../../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { realCumulant } from "../../../src/engine/models/law";
import { createModel, lawOf } from "../../../src/engine/models/model";
import { scaleModel } from "../../../src/engine/models/scale-model";
import { europeanPrice } from "../../../src/engine/pricing/fourier/price";
import { expectNear } from "../../support/near";

const terms = { spot: 100, strike: 92, years: 0.4, rate: 0.03, dividend: 0 };
const PUT = { type: "put", isDigital: false };

test.each([
  ["VG(0.12, 0.2, -0.14)", "VG(0.15, 0.2, -0.175)"],
  ["MERTON(0.2, 1, -0.1, 0.04)", "MERTON(0.25, 1, -0.125, 0.05)"],
  ["KOU(0.2, 3, 0.3, 25, 10)", "KOU(0.25, 3, 0.3, 20, 8)"],
  ["HESTON(0.04, 1.5, 0.04, 0.6, -0.7)", "HESTON(0.0625, 1.5, 0.0625, 0.75, -0.7)"],
])("%s, a quarter more volatile, prices as %s", (given, expected) => {
  const scaled = scaleModel(parseModel(given), 1.25);
  expectNear(europeanPrice(scaled, PUT, terms), europeanPrice(parseModel(expected), PUT, terms), 1e-11);
});

test.each(CATALOGUE.filter(({ scaled }) => !scaled))(
  "$name scaled has the cumulant of the scaled log return",
  (family) => {
    const model = createModel({ family, values: family.example });
    const scaled = scaleModel(scaleModel(model, 0.5), 1.5);
    expectNear(realCumulant(lawOf(scaled, 1), 0.8), realCumulant(lawOf(model, 1), 0.6), 1e-14);
  },
);

test("a move that leaves the price no finite mean is refused", () => {
  expect(() => scaleModel(parseModel("KOU(0.2, 3, 0.3, 1.5, 10)"), 2)).toThrow("no finite mean");
});
