import fc from "fast-check";
import { readBuckets } from "../../../../src/engine/io/books/read-buckets";
import { bucketShare } from "../../../../src/engine/risk/books/buckets";

const BUCKETS = readBuckets("6m, 1y, 2y, 5y", "buckets");
const sharesAt = (years) => BUCKETS.map((_, index) => bucketShare(BUCKETS, index, years));

test("shares are tents, flat beyond the first and the last bucket", () => {
  expect([0.1, 1, 1.25, 30].map(sharesAt)).toEqual([
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [0, 0.75, 0.25, 0],
    [0, 0, 0, 1],
  ]);
});

test("the shares of any expiry sum to 1", () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 10, noNaN: true }), (years) => {
      expect(sharesAt(years).reduce((sum, share) => sum + share)).toBeCloseTo(1, 12);
    }),
  );
});

test("buckets are read in any order and letter case, or as years", () => {
  expect(readBuckets("[5Y; 6 M; 2y 1y]", "buckets")).toEqual(BUCKETS);
  expect(readBuckets("0.5, 2", "buckets").map(({ name }) => name)).toEqual(["0.5y", "2y"]);
  expect(() => readBuckets("1,5y", "buckets")).toThrow("give different times");
});
