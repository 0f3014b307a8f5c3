import { breakingChanges } from "./breaking-changes";
import { currentSurface } from "./current-surface";
import stored from "./surface.json";

let current;

beforeAll(async () => void (current = await currentSurface(stored)));

test("nothing that a workbook or a program may depend on has changed", () => {
  expect(breakingChanges(stored, current)).toEqual([]);
});

test("whatever is new has been added to surface.json by `npm run surface`", () => {
  expect(breakingChanges(current, stored)).toEqual([]);
});

describe("a change", () => {
  const surface = (names, keys = ["a", "b"]) => ({ lists: names ? { "arguments of F": names } : {}, sets: { keys } });
  const before = surface(["x", "[y]"]);

  test.each([
    ["removes a function", surface(undefined)],
    ["removes an argument", surface(["x"])],
    ["renames an argument", surface(["z", "[y]"])],
    ["inserts an argument", surface(["x", "[z]", "[y]"])],
    ["makes an argument required", surface(["x", "y"])],
    ["appends a required argument", surface(["x", "[y]", "z"])],
    ["removes a key", surface(["x", "[y]"], ["a"])],
  ])("is breaking if it %s", (_, after) => {
    expect(breakingChanges(before, after)).toHaveLength(1);
  });

  test("is not breaking if it appends an optional argument and adds a key", () => {
    expect(breakingChanges(before, surface(["x", "[y]", "[z]"], ["c", "b", "a"]))).toEqual([]);
  });
});
