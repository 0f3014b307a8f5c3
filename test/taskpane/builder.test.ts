import { finish } from "../../src/engine/core/steps";
import { parseModel } from "../../src/engine/io/models/parse-model";
import { CATALOGUE } from "../../src/engine/models/catalogue";
import { isInDomain } from "../../src/engine/models/parameter";
import {
  exampleDraft,
  exampleOf,
  modelOf,
  withAnotherKnot,
  withoutLastKnot,
  withText,
} from "../../src/taskpane/builder/draft";
import { preview } from "../../src/taskpane/builder/preview";
import { sliderRange } from "../../src/taskpane/builder/slider-range";

const draftOf = (name) => exampleDraft(CATALOGUE.find((family) => family.name === name));

describe.each(CATALOGUE)("$name", (family) => {
  test("has sliders that stay in each parameter's domain and hold its example", () => {
    for (const { name, domain } of family.parameters) {
      const example = exampleOf(family, name);
      const { min, max } = sliderRange(domain, Math.max(...example.map(Math.abs)));
      expect([name, isInDomain(domain, min), isInDomain(domain, max)]).toEqual([name, true, true]);
      expect(example.filter((value) => value < min || value > max)).toEqual([]);
    }
  });

  test("starts with a whole smile and nearly all of its density in view", () => {
    const { smile, density } = finish(preview({ model: modelOf(exampleDraft(family)), years: 0.5 }));
    expect(smile.filter(({ y }) => !(y > 0))).toEqual([]);
    expect(density.reduce((sum, { y }) => sum + y, 0) * (density[1].x - density[0].x)).toBeCloseTo(1, 1);
  });
});

test("Black–Scholes draws a flat smile and a normal density, beside its example's", () => {
  const { smile, density } = finish(preview({ model: parseModel("BS(0.3)"), years: 1 }));
  for (const { y, example } of smile) expect([y, example]).toEqual([expect.closeTo(0.3, 8), expect.closeTo(0.2, 8)]);
  for (const { x, y } of density)
    expect(y).toBeCloseTo(Math.exp(-((x + 0.045) ** 2) / 0.18) / (0.3 * Math.sqrt(2 * Math.PI)), 8);
});

test.each(["ATS", "ATSCLOCK", "ADDITIVE"])("knots added to %s leave it a model, and can be removed", (name) => {
  const longer = withAnotherKnot(withAnotherKnot(draftOf(name)));
  expect(modelOf(longer).values.t).toEqual([0.25, 1, 2, 3]);
  expect(withoutLastKnot(withoutLastKnot(longer))).toEqual(draftOf(name));
});

test("a field takes a percentage or a decimal comma, and names text that is no number", () => {
  const typed = (text) => modelOf(withText(draftOf("BS"), "sigma", 0, text)).values.sigma;
  expect([typed("25%"), typed("0,25")]).toEqual([0.25, 0.25]);
  expect(() => typed("high")).toThrow('sigma="high": type a number');
});
