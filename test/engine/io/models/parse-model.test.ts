import fc from "fast-check";
import { InputError } from "../../../../src/engine/core/errors";
import { parseModel, parsePartialModel } from "../../../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../../../src/engine/models/catalogue";
import { formatModel } from "../../../../src/engine/models/format-model";

const VG = "VG(sigma=0.12, nu=0.2, theta=-0.14)";
const ATS = "ATS(alpha=0.5, t=[0.25, 1], sigma=[0.15, 0.15], k=[0.25, 1], eta=[12, 6])";

test.each([
  ["variance-gamma(0.12, 0.2, -14%)", VG],
  ["VG(0.12, theta: -0.14, kappa: 2e-1,)", VG],
  ["VG(0,12; 0,2; –0,14)", VG],
  ["VG(sigma=0,12, nu=0,2, theta=-0,14)", VG],
  [`“${VG}”\n`, VG],
  ["VG(0.12, 0.2, -0.14, 0.05)", "VG(sigma=0.12, nu=0.2, theta=-0.14, mu=0.05)"],
  ["Black–Scholes(0,25)", "BS(sigma=0.25)"],
  ["bs(σ=0,125)", "BS(sigma=0.125)"],
  ["BS(vol=1.1%; µ=1,250)", "BS(sigma=0.011, mu=1.25)"],
  ["merton(σ=.2, λ=1, μ_J=-.1, σJ=.3)", "MERTON(sigma=0.2, lambda=1, muJ=-0.1, sigmaJ=0.3)"],
  ["Kou(.2, 1, .4, η+=10, η−=5)", "KOU(sigma=0.2, lambda=1, p=0.4, etaUp=10, etaDown=5)"],
  ["Heston(v₀=.04, κ=2, θ=.05, sigma=.5, ρ=-.7)", "HESTON(v0=0.04, kappa=2, theta=0.05, xi=0.5, rho=-0.7)"],
  ["VG(sigma=0.5, k=0.2, eta=1.5)", "VG(sigma=0.5, nu=0.2, theta=-0.5)"],
  ["NIG(alpha=5, beta=-3, delta=1)", "NIG(sigma=0.5, nu=0.25, theta=-0.75)"],
  ["VG5(0.1, -0.05, 0.1, 10, 0.25)", "VG5(location=0.1, delta=-0.05, sigma=0.1, alpha=10, theta=0.25)"],
  ["ATS(0,5; [0,25; 1]; [0,15; 0,15]; {0,25; 1}; [12; 6])", ATS],
  ["ATS(0.5, 1, 0.2, 1, 3)", "ATS(alpha=0.5, t=[1], sigma=[0.2], k=[1], eta=[3])"],
])("%j is read as %s", (typed, canonical) => {
  expect(formatModel(parseModel(typed))).toBe(canonical);
});

test.each([
  ["VG(0.12, 0.2", 'must end with ")"'],
  ["VG(0.12, , -0.14)", 'value 2=""'],
  ["VG(sigma=0.12, 0.2, -0.14)", "needs a name"],
  ["VG(0.12, 0.2, -0.14, sigma=0.3)", "sigma a second time"],
  ["VG(0,12,0,2,-0,14)", "semicolons"],
  ["VG(sigma=[0.1, 0.2], nu=0.2, theta=0)", "not a list"],
  ["VG(sigma=0.1, nu=0.2, theta=0, eta=1)", "eta=1: does not belong"],
  ["NIG(alpha=5, beta=-3)", "needs a value for delta"],
  ["NIG(alpha=5, beta=4.5, delta=1)", "beta=4.5"],
  ["BS(0.2, mu=0.1, location=0.1)", "both set the drift"],
  ["HESTON(0.04, 1, 0.04, 0.5, -0.7, location=0.1)", "location=0.1"],
  ["BNS(0.04, 1, 1, 10, 12)", "rho=12: must be below b=10"],
  ["NTS(1, 0.2, 0.2, 0)", "alpha=1: must be at least 0 and below 1"],
  ["VG5(delta=0.5, sigma=1, alpha=2, theta=3)", "theta=3"],
  ["ATSPOWER(0.5, 0.15, 1, 0.4, 5, -0.4)", "delta=-0.4"],
  ["ATSCLOCK(0.5, 1, 1, 1, -0.5, [1, 2], [0.04, 0.03])", "clock[2]=0.03"],
  ["ATS(0.5, [1, 0.5], [0.2, 0.2], [1, 1], [3, 3])", "t[2]=0.5"],
  ["ATS(0.5, [1, 2], [0.2], [1, 1], [3, 3])", "needs 2 values"],
  ["ATS(0.5, [1, 2], [0.2, 0.2], [1, 1], [3, 2])", "left tail may not get lighter"],
  ["ATS(0.5, [1, 2], [0.2, 0.2], [1, 1], [3, 4])", "right tail may not get lighter"],
  ["ATS(0, [1, 2], [0.2, 0.2], [1, 3], [3, 3])", "activity may not shrink"],
  ["ATS(0.5, [1], [0.5], [1], [-3])", "no finite mean"],
])("%j is refused with %j", (typed, words) => {
  expect(() => parseModel(typed)).toThrow(InputError);
  expect(() => parseModel(typed)).toThrow(words);
});

test("the Lévy case of ATSPOWER is allowed", () => {
  expect(parseModel("ATSPOWER(0.5, 0.15, 1, 0, 5, 0)").values).toMatchObject({ beta: 0, delta: 0 });
});

test.each([
  ["KoBoL(C=0.5, G=6, M=18, Y=0.7)", "CGMY(C=0.5, G=6, M=18, Y=0.7)"],
  ["kobol(0.5, 6, 18, 0.7)", "CGMY(C=0.5, G=6, M=18, Y=0.7)"],
  ["KoBoL(0.5, 6, 18, 0.7, 0.05)", "CGMY(C=0.5, G=6, M=18, Y=0.7, mu=0.05)"],
  ["KoBoL(0.5, 3, 6, 18, 0.7)", "KOBOL(Cdown=0.5, Cup=3, G=6, M=18, Y=0.7)"],
  ["KOBOL(C-=0.5, C+=0.3, G=6, M=18, Y=0.7)", "KOBOL(Cdown=0.5, Cup=0.3, G=6, M=18, Y=0.7)"],
])("%s is the model that its parameters name", (text, canonical) => {
  expect(formatModel(parseModel(text))).toBe(canonical);
});

test("a partial model holds only what was given", () => {
  expect(parsePartialModel("nig").values).toEqual({});
  expect(parsePartialModel("ATSPOWER(beta=1, delta=-0.5)").values).toEqual({ beta: 1, delta: -0.5 });
});

test("any text gives a model that reads back, or one of our errors", () => {
  const examples = CATALOGUE.map((family) => formatModel({ family, values: family.example }));
  const piece = fc.oneof(
    fc.constantFrom(..."()[]{},;=:%-.e0159 ", "mu=", "__proto__", "1e999", "NaN"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(100), fc.nat(4), piece), { maxLength: 4 });
  const mangled = fc
    .tuple(fc.constantFrom(...examples), edits)
    .map(([text, all]) => all.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text));
  fc.assert(
    fc.property(fc.oneof(mangled, mangled, fc.string()), (text) => {
      let model;
      try {
        model = parseModel(text);
      } catch (error) {
        return error instanceof InputError;
      }
      return formatModel(parseModel(formatModel(model))) === formatModel(model);
    }),
    { numRuns: 3000 },
  );
});
