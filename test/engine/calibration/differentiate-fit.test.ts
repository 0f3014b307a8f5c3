import { taskOf } from "../../../src/engine/calibration/calibrate";
import { differentiateFit } from "../../../src/engine/calibration/differentiate-fit";
import { fitJointly } from "../../../src/engine/calibration/local-fit";
import { scoreSlice } from "../../../src/engine/calibration/score";
import { finish } from "../../../src/engine/core/steps";
import { parseModel } from "../../../src/engine/io/models/parse-model";
import { readChain } from "../../../src/engine/services/chains";
import { modelOf } from "../../support/hedging";
import { TODAY } from "../../support/model-chain";
import { skewedVol, volChain } from "../../support/vol-chain";

const SHIFT = 5e-4;
const TIGHT = { depth: 32, iterations: 300, tolerance: 1e-14 };
const isShifted = (years) => Number(years === 1);

function surfaceAt(by) {
  const chain = volChain((years, strike) => skewedVol(years, strike) + by * isShifted(years));
  return finish(readChain({ chain, valuationDate: TODAY, options: [["minDelta=0, maxDelta=1"]] }));
}

// The Lévy models miss these quotes by far, which is where Gauss–Newton's Hessian alone would fail.
test.each(["MERTON", "VG", "HESTON", "ATS"])("%s follows a shift of one expiry as its refits do", async (name) => {
  const surface = surfaceAt(0);
  const start = parseModel(await modelOf(name));
  const { model, responses } = finish(differentiateFit(start, surface, [], [({ years }) => isShifted(years)]));
  const held = { ...model, values: name === "ATS" ? { alpha: model.values.alpha } : {} };
  const refit = (by) => {
    const { values } = finish(fitJointly(taskOf(held, surfaceAt(by)), model.values, "levenberg-marquardt", TIGHT));
    return { ...model, values };
  };
  const slopesOf = (modelAt, step) => {
    const [down, up] = [modelAt(-step), modelAt(step)].map((one) =>
      surface.slices.flatMap((slice) => scoreSlice(one, slice).prices),
    );
    return up.map((price, i) => (price - down[i]) / (2 * step));
  };
  const [found, truth] = [slopesOf(responses[0].at, 1e-6), slopesOf(refit, SHIFT)];
  const largest = Math.max(...truth.map(Math.abs));
  expect(largest).toBeGreaterThan(100);
  expect(Math.max(...found.map((slope, i) => Math.abs(slope - truth[i])))).toBeLessThan(0.01 * largest);
});
