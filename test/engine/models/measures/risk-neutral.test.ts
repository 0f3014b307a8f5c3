import fc from "fast-check";
import { NoAnswerError } from "../../../../src/engine/core/errors";
import { parseModel } from "../../../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../../../src/engine/models/catalogue";
import { formatModel } from "../../../../src/engine/models/format-model";
import { realCumulant } from "../../../../src/engine/models/law";
import { esscherTilt } from "../../../../src/engine/models/measures/esscher-tilt";
import { riskNeutral } from "../../../../src/engine/models/measures/risk-neutral";
import { lawOf, realWorldDrift } from "../../../../src/engine/models/model";
import { anyModel, between } from "../../../support/arbitrary-model";
import { first, LEVY } from "../../../support/formulas";
import { cellError } from "../../../support/functions";
import { expectNear } from "../../../support/near";

const SALHI = {
  BS: "BS(sigma=0.3, mu=0.145)",
  MERTON: "MERTON(sigma=0.3, lambda=1, muJ=-0.1, sigmaJ=0.2, location=0.1)",
  VG: "VG(sigma=1, nu=0.2, theta=-0.01, location=0.1)",
};
const neutral = (...values) => first(LEVY.RISKNEUTRAL(...values));

function tiltOf(model, carry) {
  const year = lawOf(model, 1);
  return esscherTilt(year, realWorldDrift(model, year, 1), carry);
}

test("the Esscher parameters are Salhi's", () => {
  expectNear(tiltOf(parseModel(SALHI.BS), 0.02), -1.3889, 5e-5);
  expectNear(tiltOf(parseModel(SALHI.MERTON), 0.02), -0.35259, 5e-6);
  expectNear(tiltOf(parseModel(SALHI.VG), 0.02), -0.56795, 5e-6);
});

test("the entropy parameter is Salhi's, and Esscher's where nothing jumps", async () => {
  expectNear(parseModel(await neutral(SALHI.MERTON, "entropy", 0.02)).entropy, -0.3656, 5e-6);
  expectNear(parseModel(await neutral(SALHI.BS, "entropy", 0.02)).entropy, (0.02 - 0.145) / 0.09, 1e-14);
});

describe.each(CATALOGUE.filter(({ levy }) => levy))("$name", (family) => {
  const models = fc.tuple(anyModel(family), between(0.03, 0.1)).map(([model, mu]) => ({ ...model, mu }));
  const growing = (model, s) => {
    const year = lawOf(model, 1);
    return realCumulant(year, s) + s * realWorldDrift(model, year, 1);
  };

  test("under Esscher has the cumulant K(s + h) − K(h), drift included", () => {
    fc.assert(
      fc.property(models, between(0, 1), (model, s) => {
        let tilted;
        try {
          tilted = riskNeutral(model, "esscher", 0.03, 0.01);
        } catch (error) {
          if (!(error instanceof NoAnswerError)) throw error;
        }
        fc.pre(tilted !== undefined);
        const h = tiltOf(model, 0.02);
        expectNear(growing(tilted, s), growing(model, s + h) - growing(model, h), 1e-11);
      }),
      { numRuns: 25 },
    );
  });

  test("under minimal entropy grows at rate − dividend from its own location", () => {
    fc.assert(
      fc.property(models, (model) => {
        const { entropy } = riskNeutral(model, "entropy", 0.03, 0.01);
        const location = realWorldDrift(model, lawOf(model, 1), 1);
        expectNear(growing({ family, values: model.values, location, entropy }, 1), 0.02, 1e-13);
      }),
      { numRuns: 4 },
    );
  });
});

test.each(CATALOGUE)("the mean-correcting measure of $name changes only the drift", async (family) => {
  const model = parseModel(await neutral(formatModel({ family, values: family.example, mu: 0.3 }), "mean", 0.5, 0.25));
  expect(model.values).toEqual(family.example);
  const year = lawOf(model, 1);
  expectNear(realWorldDrift(model, year, 1) + realCumulant(year, 1), 0.25, 1e-15);
  expect(model.location !== undefined).toBe(family.name === "VG5");
});

test.each(["esscher", "entropy", "mean"])("a model under %s stays as it is under any measure", async (measure) => {
  const once = await neutral(SALHI.MERTON, measure, 0.05, 0.03);
  const [again] = await LEVY.RISKNEUTRAL(once, [["Esscher", "minimal entropy", "mean-correcting"]], 0.05, 0.03);
  for (const model of again.map(parseModel)) {
    expect(model.values).toEqual(parseModel(once).values);
    expectNear(model.entropy ?? 0, parseModel(once).entropy ?? 0, 1e-12);
  }
});

test("two entropy tilts make the same model as one", async () => {
  const twice = await neutral(await neutral(SALHI.VG, "entropy", 0.3), "entropy", 0.02);
  expectNear(parseModel(twice).entropy, parseModel(await neutral(SALHI.VG, "entropy", 0.02)).entropy, 1e-12);
});

test("Esscher multiplies the jumps of a model with entropy by exp(h·x)", async () => {
  const model = "VG(0.12, 0.2, -0.14, entropy=-2, mu=0.1)";
  const [[before], [after]] = await LEVY.JUMPS([[model], [await neutral(model, "esscher", 0.05)]], -0.1);
  expectNear(after / before, Math.exp(-0.1 * tiltOf(parseModel(model), 0.05)), 1e-13);
});

test("a model without up jumps can be tilted upward", async () => {
  // With down jumps of rate 1, exp(x) is uniform, and the tilted growth has a closed form.
  const { entropy: beta } = parseModel(await neutral("KOU(0, 1, 0, 20, 1, location=0.25)", "entropy", 0.05));
  expect(beta).toBeGreaterThan(0);
  expectNear(0.25 + (Math.exp(-beta) * (1 + beta) - 1) / beta ** 2, 0.05, 1e-14);
});

test.each([
  ["HESTON(0.04, 1.5, 0.04, 0.5, -0.7)", "esscher", "#VALUE!", "needs a Lévy model, which HESTON is not"],
  [SALHI.BS, "girsanov", "#VALUE!", 'measure="girsanov"'],
  ["VG(0.2, 0.2, -0.1, mu=-0.3)", "entropy", "#N/A", "mu=-0.3, below rate − dividend"],
  ["VG(0, 0.2, 0.1, location=0.1)", "entropy", "#N/A", "arbitrage"],
  ["BS(0, mu=0.1)", "esscher", "#N/A", "at least 0.1"],
  ["NIG(0.1, 2, -0.1, mu=-3)", "esscher", "#N/A", "at most"],
  ["NIG(0.1, 2, -0.1, entropy=-1, mu=-3)", "esscher", "#N/A", "entropy=-1"],
  ["MERTON(0.2, 1, -0.1, 0, mu=0.1)", "entropy", "#N/A", "Widen the jumps"],
  ["CGMY(1, 0.3, 1.001, 0.5, mu=0.1)", "entropy", "#N/A", "heavy a right tail"],
])("%s under %s is refused with the reason", async (model, measure, code, words) => {
  expect(await neutral(model, measure, 0.05)).toEqual(cellError(code, words));
});

test("a rate typed in percent is refused", async () => {
  expect(await neutral(SALHI.BS, "mean", 5)).toEqual(cellError("#VALUE!", "rate=5"));
});
