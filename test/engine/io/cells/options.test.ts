import fc from "fast-check";
import {
  choiceOption,
  numberOption,
  readOptions,
  spellOptions,
  textOption,
} from "../../../../src/engine/io/cells/options";

const READERS = {
  minPrice: numberOption((value) => value >= 0, "give 0 or more"),
  name: textOption,
  way: choiceOption("up", "far-down"),
};
const read = (grid) => readOptions(grid, READERS);

test.each([
  [[["minPrice=0.05, way=far-down"]]],
  [[[" MINPRICE = 0,05; Way=Far Down; "]]],
  [[["min_price=5% way=fardown, name="]]],
  [[["minPrice=0.05"], [0], ["way=far-down"]]],
  [
    [
      ["minprice", 0.05],
      [null, null],
      [0, 0],
      ["name", ""],
      ["way ", "far-down"],
    ],
  ],
])("%j is read", (grid) => {
  expect(read(grid)).toEqual({ minPrice: 0.05, way: "far-down" });
});

test("no options, or a blank cell, give none; a 0 beside its name is a value", () => {
  for (const grid of [[], [[null]], [[""]], [[0]]]) expect(read(grid)).toEqual({});
  expect(read([["minPrice", 0]])).toEqual({ minPrice: 0 });
});

test.each([
  ["minPrise=1", 'minPrise="1": unknown option; use minPrice, name, way.'],
  ["up", "key=value"],
  ["minPrice=-1", "minPrice=-1: give 0 or more."],
  ["minPrice=1,250", 'minPrice="1,250"'],
  ["minPrice=1, up", 'minPrice="1, up"'],
  ["way=left", "use up or far-down"],
  ["way=up, WAY=up", "twice"],
])("%s is refused", (text, message) => {
  expect(() => read([[text]])).toThrow(message);
});

test("spelled options read back as they were", () => {
  const names = fc.string({ unit: fc.constantFrom(...'ab =,;"'), minLength: 1 }).filter((name) => name === name.trim());
  fc.assert(
    fc.property(names, fc.double({ min: 1e-9, max: 1e9, noNaN: true }), (name, minPrice) => {
      expect(read([[spellOptions({ name, way: undefined, minPrice })]])).toEqual({ name, minPrice });
    }),
  );
});
