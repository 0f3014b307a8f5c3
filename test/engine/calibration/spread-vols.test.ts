import { spreadVols } from "../../../src/engine/calibration/spread-vols";

// At the money, Black's price is forward · (2N(vol·√years / 2) − 1). These are N(0.1) and N(0.2).
const priceFrom = (normalCdf) => 0.9 * 100 * (2 * normalCdf - 1);
const [bid, ask] = [0.539827837277029, 0.579259709439103].map(priceFrom);
const slice = { forward: 100, discount: 0.9, years: 4 };

test("the bid and the ask each get their own volatility", () => {
  const { bidVol, askVol } = spreadVols(slice, { type: "call", strike: 100, bid, ask, impliedVol: 0.15 });
  expect(bidVol).toBeCloseTo(0.1, 12);
  expect(askVol).toBeCloseTo(0.2, 12);
});

test("a bid of zero takes the mid's volatility", () => {
  expect(spreadVols(slice, { type: "call", strike: 100, bid: 0, ask, impliedVol: 0.15 }).bidVol).toBe(0.15);
});
