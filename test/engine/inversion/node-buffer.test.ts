import fc from "fast-check";
import { Inverter } from "../../../src/engine/inversion/inverter";
import { DENSITY, TAIL, VANILLA } from "../../../src/engine/inversion/kernels";
import { NodeBuffer } from "../../../src/engine/inversion/node-buffer";
import { CAPACITY, nodes } from "../../../src/engine/inversion/node-store";
import { CATALOGUE } from "../../../src/engine/models/catalogue";
import { lawOf } from "../../../src/engine/models/model";
import { anyModel, anyYears, between } from "../../support/arbitrary-model";

/** Adds nodes that hold `label` in every column. */
function grow(buffer, pairs, label) {
  buffer.forgetIfEmptied();
  for (let i = 0; i < pairs; i++, buffer.length += 2) {
    buffer.reservePair();
    const at = buffer.start + buffer.length;
    for (const column of Object.values(nodes)) column[at] = column[at + 1] = label;
  }
}

test("the store grows until the buffers in use stop losing their nodes", () => {
  const buffer = Array.from({ length: 400 }, () => new NodeBuffer());
  const refill = () =>
    buffer.filter((buffer) => {
      buffer.forgetIfEmptied();
      const wasLost = buffer.length === 0;
      if (wasLost) grow(buffer, 50, 0);
      return wasLost;
    }).length;
  const losses = Array.from({ length: 6 }, refill);
  expect([losses[0], losses.at(-1)]).toEqual([400, 0]);
});

test("buffer that grow in turn keep their own nodes, or know that they lost them", () => {
  const buffer = [new NodeBuffer(), new NodeBuffer(), new NodeBuffer()];
  const lengths = [0, 0, 0];
  let losses = 0;
  for (let turn = 0; turn < 60; turn++) {
    grow(buffer[turn % 3], 1 + 97 * turn, turn % 3);
    buffer.forEach((buffer, label) => {
      buffer.forgetIfEmptied();
      if (buffer.length < lengths[label]) losses++;
      lengths[label] = buffer.length;
      for (const column of Object.values(nodes)) {
        const own = column.subarray(buffer.start, buffer.start + buffer.length);
        expect(own.filter((value) => value === label)).toHaveLength(buffer.length);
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
      grow(new NodeBuffer(), CAPACITY / 2, NaN);
      expect(askAll()).toEqual(alone);
    }),
    { numRuns: 25 },
  );
});
