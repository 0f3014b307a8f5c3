import { datesOf } from "../../../src/engine/instruments/dates";

test("the dates of a new trade divide its life equally", () => {
  expect(datesOf({ years: 1, steps: 4 })).toEqual([0.25, 0.5, 0.75, 1]);
  expect(datesOf({ years: 0.5 })).toHaveLength(126);
});

test("the dates of a started trade count back from its expiry", () => {
  expect(datesOf({ years: 0.625, steps: 3, interval: 0.25 })).toEqual([0.125, 0.375, 0.625]);
});
