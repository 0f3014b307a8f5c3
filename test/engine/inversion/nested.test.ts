import { blackPrice } from "../../../src/engine/curves/black";
import { Expansion } from "../../../src/engine/inversion/expansion";
import { Inverter, RELATIVE } from "../../../src/engine/inversion/inverter";
import { TAIL, VANILLA } from "../../../src/engine/inversion/kernels";
import { gaussianLaw } from "../../../src/engine/models/laws/gaussian";
import { expectNear } from "../../support/near";

/** A normal law whose cumulant finds its own variance by an integral: half the mass of another lies above 0. */
function nestedLaw(variance) {
  const halves = [];
  const cumulant = (s, out) => {
    const half = new Inverter(gaussianLaw(0.3)).integrateWhole(TAIL, 0, "above", RELATIVE, new Expansion()).value;
    halves.push(half);
    return gaussianLaw(2 * half * variance).cumulant(s, out);
  };
  return { law: { ...gaussianLaw(variance), cumulant }, halves };
}

test("an integral inside a cumulant leaves both integrals right", () => {
  const { law, halves } = nestedLaw(0.04);
  const inverter = new Inverter(law);
  const expansion = new Expansion();
  for (const strike of [1.1, 1.25, 1.6]) {
    const x = Math.log(strike) + inverter.logMean;
    const { value } = inverter.integrateWhole(VANILLA, x, "above", RELATIVE, expansion);
    expectNear(value * strike, blackPrice("call", 1, strike, 0.2), 1e-14);
    expect(expansion.count).toBeGreaterThan(0);
  }
  expect(halves.length).toBeGreaterThan(10);
  for (const half of halves) expectNear(half, 0.5, 1e-14);
});
