import { parseModel } from "../../../src/engine/io/models/parse-model";
import { jumpPeriods } from "../../../src/engine/risk/jump-periods";

test("each period has its own annual volatilities and jump density", () => {
  const model = parseModel("ADDITIVE(t=[0.5, 2], sigma=[0.1, 0.2], muJ=[-0.1, 0.02], shape=[1], lambda=[2, 0, 8, 50])");
  const { sizes, periods } = jumpPeriods(model);
  const [first, second] = periods;
  expect([first.from, first.to, second.from, second.to]).toEqual([0, 0.5, 0.5, 2]);
  expect([first.diffusionVol, first.upVol, second.diffusionVol]).toEqual([0.1, 0, 0.2]);
  // An exponential jump of mean m has a mean square of 2m².
  [first.downVol, second.downVol / 2, second.upVol].forEach((vol) => expect(vol).toBeCloseTo(0.2, 12));
  sizes.forEach((x, k) => {
    const density = x < 0 ? 80 * Math.exp(x / 0.1) : 2500 * Math.exp(-x / 0.02);
    expect(second.densities[k] / density).toBeCloseTo(1, 10);
  });
});

test("other models have no periods", () => {
  expect(jumpPeriods(parseModel("VG(0.12, 0.2, -0.14)"))).toBeUndefined();
});
