import { withSide } from "../../../../src/engine/instruments/barriers";
import { readContract } from "../../../../src/engine/io/contracts/read-contract";

const read = (text) => readContract("type", text);

test.each([
  ["American Put", { kind: "american", type: "put" }],
  ["bermudan call(steps=12)", { kind: "bermudan", type: "call", steps: 12 }],
  ["down-and-out call(barrier=80, rebate=3)", { kind: "barrier", type: "call", isIn: false, lower: 80, rebate: 3 }],
  ["Up & In Put (120)", { kind: "barrier", type: "put", isIn: true, upper: 120 }],
  [
    "double knock-in put(lower=80, upper=120, steps=Continuous)",
    { kind: "barrier", type: "put", isIn: true, lower: 80, upper: 120, isContinuous: true },
  ],
  ["one-touch(barrier=120)", { kind: "touch", isIn: true, level: 120 }],
  ["down no touch(80, steps=5)", { kind: "touch", isIn: false, lower: 80, steps: 5 }],
  ["DNT(lower=80, upper=120)", { kind: "touch", isIn: false, lower: 80, upper: 120 }],
  ["no-touch(lower=80, upper=120)", { kind: "touch", isIn: false, lower: 80, upper: 120 }],
  [
    "asian call(steps=9, fixings=3, average=101.2)",
    {
      kind: "asian",
      type: "call",
      steps: 9,
      isFloating: false,
      isGeometric: false,
      past: { fixings: 3, average: 101.2 },
    },
  ],
  ["geometric asian put(fixings=0)", { kind: "asian", type: "put", isFloating: false, isGeometric: true }],
  ["floating lookback call(extreme=93)", { kind: "lookback", type: "call", isFloating: true, extreme: 93 }],
])("%s is read", (text, contract) => {
  expect(read(text)).toEqual(contract);
});

test.each([
  ["double knock-out call(lower=80)", /two barriers/],
  ["double knock-out call(lower=120, upper=80)", /lower must be below upper/],
  ["down-and-out call(lower=80)", /give its barrier/],
  ["one-touch call(barrier=120)", /write it as in/],
  ["touch(barrier=120)", /write it as in/],
  ["one-touch(barrier=120, rebate=1)", /only a knock-in or a knock-out/],
  ["asian call(average=100)", /together/],
  ["asian call(steps=continuous)", /on dates/],
  ["bermudan put(steps=continuous)", /american put/],
  ["american put(steps=12)", /bermudan put\(steps=12\)/],
  ["asian call(extreme=100)", /only a lookback/],
])("%s is refused with its reason", (text, reason) => {
  expect(() => read(text)).toThrow(reason);
});

test("a touch keeps the side that today's spot gives it", () => {
  const touch = withSide(read("one-touch(barrier=120)"), 100);
  expect(withSide(touch, 130)).toEqual({ kind: "touch", isIn: true, upper: 120 });
  expect(withSide(read("one-touch(barrier=120)"), 130)).toEqual({ kind: "touch", isIn: true, lower: 120 });
});
