import { Inverter } from "../../../src/engine/inversion/inverter";
import { density } from "../../../src/engine/inversion/trusted";
import { parseModel } from "../../../src/engine/io/models/parse-model";
import { lawOf } from "../../../src/engine/models/model";
import { logScaledRealBesselK } from "../../../src/engine/numerics/bessel-k";
import { expectNear } from "../../support/near";

test.each([1e-12, 1e-3, 1, 40, 1e9])("Bessel's K of half-integer order has its elementary form at %d", (z) => {
  const half = Math.log(Math.PI / (2 * z)) / 2;
  expectNear(logScaledRealBesselK(-0.5, z), half, 1e-12);
  expectNear(logScaledRealBesselK(2.5, z), half + Math.log(1 + 3 / z + 3 / z ** 2), 1e-12);
});

test.each([
  "BS(0.2)",
  "MERTON(0.15, 40, -0.02, 0.03)",
  "MERTON(0.15, 0, -0.02, 0.03)",
  "VG(0.12, 0.2, -0.14)",
  "VG(0.2, 0.0001, 3)",
  "VG5(0, -0.05, 0.1, 10, 0.25)",
  "NIG(0.16, 0.3, -0.18)",
  "NIG(0.2, 0.00001, 5)",
])("the closed-form density of %s is what inversion gives", (text) => {
  for (const years of [1 / 252, 1]) {
    const inverter = new Inverter(lawOf(parseModel(text), years));
    const [mean, variance] = inverter.cumulants;
    for (const deviations of [-9, -2, -0.1, 0.3, 6]) {
      const x = mean + deviations * Math.sqrt(variance);
      expectNear(inverter.law.logDensity(x), Math.log(density(inverter, x)), 1e-9);
    }
  }
});

test("VG's density at its peak is the limit beside it, or infinite", () => {
  const at = (years, x) => lawOf(parseModel("VG(0.12, 0.2, -0.14)"), years).logDensity(x);
  expectNear(at(0.3, 0), at(0.3, 1e-13), 1e-10);
  expect(at(0.1, 0)).toBe(Infinity);
});

test("a minimal-entropy law does not keep the closed form of the law it came from", () => {
  expect(lawOf(parseModel("VG(0.12, 0.2, -0.14, entropy=-1)"), 1).logDensity).toBeUndefined();
});
