import { DEFAULT_BUCKETS } from "../../../../src/engine/risk/books/buckets";
import { suggestHedges } from "../../../../src/engine/risk/hedges/suggest-hedges";

const quotes = [80, 90, 99, 110].map((strike) => ({ type: strike < 100 ? "put" : "call", strike, impliedVol: 0.2 }));
const suggest = (times) =>
  suggestHedges(
    times.map((years) => ({ years, forward: 100, quotes })),
    DEFAULT_BUCKETS,
  ).map(({ years, strike }) => [years, strike]);

test("each bucket gets the option at the money that expires nearest it, and the middle one a put in the wing", () => {
  expect(suggest([0.1, 0.45, 0.75, 1.1, 2])).toEqual([
    [0.45, 99],
    [1.1, 99],
    [2, 99],
    [1.1, 90],
  ]);
});

test("two buckets never share an expiry", () => {
  expect(suggest([0.1, 0.3, 0.6])).toEqual([
    [0.3, 99],
    [0.6, 99],
    [0.3, 90],
  ]);
});
