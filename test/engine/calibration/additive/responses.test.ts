import { readFileSync } from "node:fs";
import { inProject } from "../../../../scripts/setup/paths";
import { additiveResponses } from "../../../../src/engine/calibration/additive/responses";
import { fitSurface } from "../../../../src/engine/calibration/calibrate";
import { finish } from "../../../../src/engine/core/steps";
import { blackPrice } from "../../../../src/engine/curves/black";
import { readContract } from "../../../../src/engine/io/contracts/read-contract";
import { ADDITIVE } from "../../../../src/engine/models/families/additive";
import { value } from "../../../../src/engine/pricing/value";
import { curvesOf } from "../../../../src/engine/quotes/chain-curves";
import { readQuotes } from "../../../../src/engine/services/calibrations";
import { LEVY } from "../../../support/formulas";
import { MARKET, TODAY } from "../../../support/model-chain";
import { blackValue, forwardAt, skewedVol, volChain } from "../../../support/vol-chain";

const widened = (by) => volChain().map((row, i) => (i ? [...row.slice(0, 3), row[3] - by, row[4] + by, row[5]] : row));

test.each([
  [0, 91, 2],
  [0, 274, 5],
  [0, 730, 9],
  [10, 274, 2],
])("with spreads wider by %i, an option of %i days has Black's vega, all at its expiry", async (by, days, place) => {
  const chain = widened(by);
  const strike = chain.filter(([expiry]) => expiry === TODAY + days)[2 * place][2];
  const [years, vol] = [days / 365, skewedVol(days / 365, strike)];
  const black = (blackValue("put", strike, years, vol + 1e-6) - blackValue("put", strike, years, vol - 1e-6)) / 2e-6;
  const rows = await LEVY.VEGAS([[1, "put", strike, TODAY + days]], "ADDITIVE", chain, TODAY, null);
  const own = `vega ${new Date((TODAY + days - 25569) * 864e5).toISOString().slice(0, 10)}`;
  const ofExpiries = rows.filter(([label]) => /^vega \d{4}-/.test(label));
  expect(ofExpiries).toHaveLength(6);
  for (const [label, vega] of [...ofExpiries, ["vega", Object.fromEntries(rows).vega]])
    expect(Math.abs(vega / black - Number([own, "vega"].includes(label)))).toBeLessThan(0.01);
});

test("a digital between the expiries has the vega that two calibrations give", async () => {
  const position = ["digital put", 3900, TODAY + 230];
  const valueAt = async (shift) => {
    const chain = volChain((years, strike) => skewedVol(years, strike) + shift);
    return (await LEVY.OPTION(LEVY.SURFACE("ADDITIVE", chain, TODAY, null), ...position))[0][0];
  };
  const { vega } = Object.fromEntries(await LEVY.VEGAS([[1, ...position]], "ADDITIVE", volChain(), TODAY, null));
  expect(Math.abs(vega / (((await valueAt(0.005)) - (await valueAt(-0.005))) / 0.01) - 1)).toBeLessThan(0.03);
});

const fit = (surface) => finish(fitSurface({ family: ADDITIVE, values: {} }, surface)).model;

function shifted(surface, by) {
  const slices = surface.slices.map((slice) => {
    const { forward, discount, years } = slice;
    const quotes = slice.quotes.map((quote) => {
      const impliedVol = quote.impliedVol + by;
      const mid = discount * blackPrice(quote.type, forward, quote.strike, impliedVol * Math.sqrt(years));
      return { ...quote, impliedVol, mid, bid: quote.bid + mid - quote.mid, ask: quote.ask + mid - quote.mid };
    });
    return { ...slice, quotes };
  });
  return { ...surface, slices };
}

describe("on the sample chain", () => {
  let curves, response, recalibrated;
  beforeAll(() => {
    const lines = readFileSync(inProject("docs/data/chain.csv"), "utf8").split(/\r?\n/);
    const cells = lines.map((line) => [line]);
    const surface = finish(readQuotes(cells, null, {}));
    curves = curvesOf(surface);
    [response] = finish(additiveResponses(fit(surface), surface, [() => 1]));
    recalibrated = [-0.01, 0.01].map((by) => fit(shifted(surface, by)));
  });

  test.each([
    ["up-and-out call(barrier=1060)", 0.15],
    ["down-and-out put(barrier=910)", 0.1],
    ["one-touch(barrier=1040)", 0.1],
    ["lookback call", 0.1],
    ["asian call(steps=6)", 0.01],
  ])("%s has the vega that two calibrations give", (type, tolerance) => {
    const option = { ...readContract("type", type), strike: 1000, years: 0.25 };
    const slope = (models, step) => {
      const [down, up] = models.map((model) => finish(value(option, { model, curves })).value);
      return (up - down) / (2 * step);
    };
    const vega = slope([response.at(-1e-4), response.at(1e-4)], 1e-4);
    expect(Math.abs(vega / slope(recalibrated, 0.01) - 1)).toBeLessThan(tolerance);
  });
});

test("where a steep smile leaves little diffusion, a rise in volatility does not trade it for small jumps", () => {
  const rows = [7, 14, 28, 56, 91].flatMap((days) =>
    Array.from({ length: 21 }, (_, i) => {
      const [years, distance] = [days / 365, 0.035 * (i - 12)];
      const strike = Math.round(forwardAt(years) * Math.exp(distance * Math.sqrt(years)));
      const vol = 0.25 - 0.3 * distance + 0.4 * Math.max(distance, 0) ** 2;
      return ["call", "put"].map((type) => {
        const mid = blackValue(type, strike, years, vol);
        return [TODAY + days, type, strike, mid - 0.3, mid + 0.3, MARKET.spot];
      });
    }).flat(),
  );
  const surface = finish(readQuotes([volChain()[0], ...rows], TODAY, {}));
  const model = fit(surface);
  const [response] = finish(additiveResponses(model, surface, [() => 1]));
  const { sigma } = response.at(Math.min(1e-4, response.reach)).values;
  expect(sigma.map((one, i) => Math.sign(one - model.values.sigma[i]))).toEqual([1, 1, 1, 1, 1]);
});
