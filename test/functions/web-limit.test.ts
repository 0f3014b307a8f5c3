import { broadcast } from "../../src/functions/broadcast";
import { call } from "../../src/functions/formulas/prices";
import { asNumber, required } from "../../src/functions/input";
import { deliver } from "../../src/functions/web-limit";
import { cellError, cells, column } from "../support/functions";

const runOn = (platform: string) => void (globalThis.Office = { context: { platform } });
/** A third is written with 18 characters, and a comma follows. */
const thirds = (rows: number) => Array.from({ length: rows }, () => Array(1000).fill(1 / 3));
const grid = (rows, columns) => broadcast([required("a", rows, asNumber), required("b", columns, asNumber)], (a) => a);

beforeEach(() => {
  jest.useFakeTimers({ doNotFake: ["Date"] });
  runOn("OfficeOnline");
});
afterEach(() => void jest.runAllTimers());

test("a result over 5 MB is refused on the web only, and the size that it names fits", async () => {
  const ranges = (rows: number) => [column(Array(rows).fill(1 / 3)), [Array(1000).fill(0)]];
  expect(await cells(grid, ...ranges(270))).toEqual([
    [cellError("#VALUE!", "270 by 1000 cells: Excel on the web takes 5 MB from a formula, here about 240000 cells")],
  ]);
  expect(await cells(grid, ...ranges(240))).toHaveLength(240);
  runOn("PC");
  expect(await cells(grid, ...ranges(270))).toHaveLength(270);
});

test("text is measured in bytes", async () => {
  const texts = (letter: string) => () => deliver(column(Array(100).fill(letter.repeat(30_000))));
  expect(await cells(texts("σ"))).toEqual([[cellError("#VALUE!", "5 MB")]]);
  expect(await cells(texts("s"))).toHaveLength(100);
});

test("a result that errors make too large names the first of them", async () => {
  const [[error]] = await cells(call, "BS(0.2)", 100, column(Array(200).fill("n/a")), [Array(400).fill(1)], 0);
  expect(error).toEqual(cellError("#VALUE!", 'errors fill it. Correct them. The first is #VALUE! strike="n/a"'));
});

test("results that are too large together leave one after the other, and small ones do not wait", async () => {
  const [first, second] = [deliver(thirds(150)), deliver(thirds(150))];
  const arrived = jest.fn();
  second.then(arrived);
  expect(deliver([[1]])).toEqual([[1]]);
  await jest.advanceTimersByTimeAsync(1000);
  expect(arrived).not.toHaveBeenCalled();
  expect(JSON.stringify(first)).toBe(JSON.stringify(thirds(150)));
  expect(await second).toHaveLength(150);
});

test("a result that is never sent holds up no other for good", async () => {
  const [, second] = [deliver(thirds(150)), deliver(thirds(150))];
  await jest.advanceTimersByTimeAsync(30_000);
  expect(await second).toHaveLength(150);
});
