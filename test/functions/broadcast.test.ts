import { InputError, NoAnswerError } from "../../src/engine/core/errors";
import { broadcast, MOST_CELLS } from "../../src/functions/broadcast";
import { asNumber, optional, required } from "../../src/functions/input";
import { CellError, cellError, cells, column } from "../support/functions";

const combine = (compute) => (a, b) =>
  broadcast([required("a", a, asNumber), optional("b", b, asNumber, 100)], compute);
const add = combine((a, b) => a + b);

test("a column against a row gives a grid", async () => {
  expect(await cells(add, column([1, 2]), [[10, 20, 30]])).toEqual([
    [11, 21, 31],
    [12, 22, 32],
  ]);
});

test("a blank gives an empty result where it is required, and the default elsewhere", async () => {
  expect(await cells(add, column([1, null, "", 0]), column([null, 5, "oops", ""]))).toEqual(column([101, "", "", 100]));
});

test("a bad cell gives an error in its own place only", async () => {
  const passedIn = new CellError("#DIV/0!");
  const expected = [2, cellError("#VALUE!", 'a="x"'), 2, passedIn, cellError("#VALUE!", "a=true"), 1.05];
  expect(await cells(add, column([1, "x", 1, passedIn, true, "5%"]), 1)).toEqual(column(expected));
});

test("a data-type cell gives its value", async () => {
  expect(await cells(add, [[{ type: "FormattedNumber", basicValue: 2 }]], 1)).toEqual([[3]]);
});

test("each kind of failure has its code, and no NaN reaches a cell", async () => {
  const outcomes = [new InputError("wrong"), new NoAnswerError("none"), new TypeError("bug"), NaN, Infinity];
  const fail = combine((i) => {
    if (outcomes[i] instanceof Error) throw outcomes[i];
    return outcomes[i];
  });
  expect(await cells(fail, [[0, 1, 2, 3, 4]])).toEqual([
    [
      cellError("#VALUE!", "wrong"),
      cellError("#N/A", "none"),
      cellError("#VALUE!", "report"),
      cellError("#N/A", "finite"),
      cellError("#N/A", "finite"),
    ],
  ]);
});

test("ranges that do not match, or are too large together, are refused", async () => {
  expect(await cells(add, [[1, 2]], [[1, 2, 3]])).toEqual([[cellError("#VALUE!", "a has 2 columns but b has 3")]]);
  const many = Array(2000).fill(1);
  expect(await cells(add, column(many), [many])).toEqual([[cellError("#VALUE!", `limit is ${MOST_CELLS}`)]]);
});

test("a long range is worked through by model and expiry, and still lands in the sheet's order", async () => {
  const places = [...Array(600).keys()];
  const [models, years] = [places.map((i) => i % 3), places.map((i) => i % 5)];
  const seen = [];
  const inputs = [
    required("model", column(models), asNumber),
    required("years", column(years), asNumber),
    required("strike", [[0, 100]], asNumber),
  ];
  const result = await broadcast(
    inputs,
    (model, time, strike) => (seen.push(10 * model + time), 10 * model + time + strike),
  );
  expect(result).toEqual(places.map((i) => [0, 100].map((strike) => 10 * models[i] + years[i] + strike)));
  expect(seen.filter((key, i) => key !== seen[i - 1])).toHaveLength(15);
});

test("long work gives way to other work, and still fills every cell", async () => {
  let now = 0;
  const clock = jest.spyOn(Date, "now").mockImplementation(() => now);
  let done = 0;
  const result = combine((a) => ((now += 10), done++, 2 * a))(column([...Array(200).keys()]), null);
  expect(done).toBeLessThan(100);
  expect(await result).toEqual(column([...Array(200).keys()].map((a) => 2 * a)));
  clock.mockRestore();
});
