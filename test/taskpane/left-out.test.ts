import { finish } from "../../src/engine/core/steps";
import { spellExclusions } from "../../src/engine/io/chains/exclusion-text";
import { readChain } from "../../src/engine/io/chains/read-chain";
import { toggled } from "../../src/taskpane/chain/left-out";
import { DIVIDEND, mertonChain, RATE, SPOT, VALUATION_DATE } from "../support/merton-chain";

test("a point that a chain of calls plots as a put is left out all the same, and can be put back", () => {
  const chain = mertonChain({ types: ["call"] });
  function marketWithout(leftOut) {
    const options = Object.entries({ spot: SPOT, rate: RATE, dividend: DIVIDEND, exclude: spellExclusions(leftOut) });
    return finish(readChain({ chain, valuationDate: VALUATION_DATE, options }));
  }
  const before = marketWithout([]);
  const [{ expiry, quotes }] = before.slices;
  const point = { expiry, type: quotes[0].type, strike: quotes[0].strike };
  expect(point.type).toBe("put");

  const leftOut = toggled([], point, before.contracts);
  const after = marketWithout(leftOut);
  expect(after.slices[0].quotes).toEqual(quotes.slice(1));
  expect(toggled(leftOut, point, after.contracts)).toEqual([]);
});
