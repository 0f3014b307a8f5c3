import fc from "fast-check";
import { Inverter } from "../../../src/engine/inversion/inverter";
import { DENSITY, TAIL, VANILLA } from "../../../src/engine/inversion/kernels";
import { CAPACITY, nodes } from "../../../src/engine/inversion/node-store";
import { Stretch } from "../../../src/engine/inversion/stretch";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { lawOf } from "../../../src/engine/models/model";
import { anyModel, anyYears, between } from "../../support/arbitrary-model";

/** Adds nodes that hold `label` in every column. */
function grow(stretch, pairs, label) {
  stretch.forgetIfEmptied();
  for (let i = 0; i < pairs; i++, stretch.length += 2) {
    stretch.reservePair();
    const at = stretch.start + stretch.length;
    for (const column of Object.values(nodes)) column[at] = column[at + 1] = label;
  }
}

test("the store grows until the stretches in use stop losing their nodes", () => {
  const stretches = Array.from({ length: 400 }, () => new Stretch());
  const refill = () =>
    stretches.filter((stretch) => {
      stretch.forgetIfEmptied();
      const wasLost = stretch.length === 0;
      if (wasLost) grow(stretch, 50, 0);
      return wasLost;
    }).length;
  const losses = Array.from({ length: 6 }, refill);
  expect([losses[0], losses.at(-1)]).toEqual([400, 0]);
});

test("stretches that grow in turn keep their own nodes, or know that they lost them", () => {
  const stretches = [new Stretch(), new Stretch(), new Stretch()];
  const lengths = [0, 0, 0];
  let losses = 0;
  for (let turn = 0; turn < 60; turn++) {
    grow(stretches[turn % 3], 1 + 97 * turn, turn % 3);
    stretches.forEach((stretch, label) => {
      stretch.forgetIfEmptied();
      if (stretch.length < lengths[label]) losses++;
      lengths[label] = stretch.length;
      for (const column of Object.values(nodes)) {
        const own = column.subarray(stretch.start, stretch.start + stretch.length);
        expect(own.filter((value) => value === label)).toHaveLength(stretch.length);
      }
    });
  }
  expect(losses).toBeGreaterThan(0);
});

test("a value does not depend on what was asked before it, even if that emptied the store", () => {
  const anyQuestion = fc.tuple(fc.constantFrom(VANILLA, TAIL, DENSITY), between(-0.6, 0.6), fc.constant("above"));
  const anyQuestions = fc.array(anyQuestion, { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(fc.oneof(...CATALOGUE.map(anyModel)), anyYears, anyQuestions, (model, years, questions) => {
      const law = lawOf(model, years);
      const alone = questions.map((question) => new Inverter(law).integrate(...question));
      const shared = new Inverter(law);
      const askAll = () => questions.map((question) => shared.integrate(...question));
      expect(askAll()).toEqual(alone);
      grow(new Stretch(), CAPACITY / 2, NaN);
      expect(askAll()).toEqual(alone);
    }),
    { numRuns: 25 },
  );
});
