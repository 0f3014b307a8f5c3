// The built functions, in Univer's formulas.
import { BLACK_SCHOLES_CALLS as CALLS } from "../support/black-scholes-calls";
import { eventually } from "../support/browser";
import { openPlayground, type Playground } from "../support/playground";

const call = (strike: string | number) => `LEVY.CALL("BS(0.2)", 100, ${strike}, 1, 0.05)`;
const near = (strike: number) => expect.closeTo(CALLS[strike], 9);

let playground: Playground;

const expectCells = (address: string, cells) =>
  eventually(async () => expect(await playground.values(address)).toEqual(cells));

const suggestions = () => playground.page.locator('ul[data-u-comp="sheets-formula-editor"] li');

async function expectMessage(address: string, message: string) {
  await playground.select(address);
  await eventually(async () => expect(await playground.page.locator("#status").innerText()).toContain(message));
}

beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground.close());
beforeEach(() => playground.addSheet("Test"));
afterEach(() => expect(playground.problems).toEqual([]));

test("typing offers the functions and then explains their arguments", async () => {
  const { page } = playground;
  await playground.select("B2");
  await page.keyboard.type("=levy.imp");
  await eventually(async () => expect(await suggestions().count()).toBe(1));
  await page.getByText("volatility implied by an option's price").first().waitFor();
  await page.keyboard.press("Tab");
  await page.getByText("The option's price today.").first().waitFor();
  await page.keyboard.type(`${CALLS[100]}, "call", 100, 100, 1, 0.05)`);
  await page.keyboard.press("Enter");
  expect(await playground.value("B2")).toBeCloseTo(0.2, 10);
});

test.each([
  ["=LEVY.C", 'ALL("BS(0.2)", 100, 100, 1, 0.05)', "Enter", near(100)],
  ["=A", "1", "Enter", 7],
  ["=A", "1", "Tab", 7],
])("%s, a pause, then %s and %s enters what was typed, not a suggestion", async (start, rest, key, value) => {
  const { page } = playground;
  await playground.enter("A1", [[7]]);
  await playground.select("B2");
  await page.keyboard.type(start);
  await suggestions().first().waitFor();
  // The list is updated in a pause, and while the clock stands there is none, however slow the machine.
  await page.evaluate(() => {
    const [{ now }, stopped] = [Date, Date.now()];
    Date.now = () => stopped;
    window.restartClock = () => void (Date.now = now);
  });
  await page.keyboard.type(rest);
  expect(await suggestions().count()).toBeGreaterThan(0);
  await page.keyboard.press(key);
  await page.evaluate(() => window.restartClock());
  await expectCells("B2", [[value]]);
});

test("a range spills, follows its inputs, and leaves the result of a blank empty", async () => {
  await playground.enter("A1:B1", [[90, `=${call("A1:A3")}`]]);
  await playground.enter("A3", [[110]]);
  await expectCells("B1:B3", [[near(90)], [""], [near(110)]]);
  await playground.enter("A2", [[100]]);
  await expectCells("B2", [[near(100)]]);
});

test("a bad cell gives an error in its own place, whose message shows when it is selected", async () => {
  await playground.enter("A1:A4", [[-7], ["oops"], ["=1/0"], [100]]);
  await playground.enter("B1", [[`=${call("A1:A4")}`]]);
  await expectCells("B1:B4", [["#VALUE!"], ["#VALUE!"], ["#DIV/0!"], [near(100)]]);
  await expectMessage("B1", "strike=-7");
  await expectMessage("B2", 'strike="oops"');
  await expectMessage("B4", "Type =LEVY.");
});

test("an error's message goes when another error takes its place", async () => {
  await playground.enter("A1:B1", [[-7, `=IF(A1 < 0, ${call("A1")}, "a" + 1)`]]);
  await expectMessage("B1", "strike=-7");
  await playground.enter("A1", [[7]]);
  await expectMessage("B1", "Type =LEVY.");
  await expectCells("B1", [["#VALUE!"]]);
});

test.each([
  ['=LEVY.CALL("BS(0.2)", 100)', "strike is missing"],
  ['=LEVY.PARAMS("BS(0.2)", 1)', "Too many arguments"],
  ['=LEVY.PARAMS("XYZ(1)")', "XYZ"],
  ["=LEVY.FORWARDS(D1:E2)", "chain"],
])("%s says what is wrong, and calculation goes on", async (formula, message) => {
  await playground.enter("A1:B1", [[formula, `=${call(100)}`]]);
  await expectCells("A1:B1", [["#VALUE!", near(100)]]);
  await expectMessage("A1", message);
});

test("repeating arguments, arguments left out and nested calls work", async () => {
  await playground.enter("A1:B1", [
    ['=LEVY.CALL(LEVY.MODEL("MERTON", 0.2, 0, {0, 0.1}), 100, 100, 1, 0.05, )', `=2 * ${call(100)} - ${call(100)}`],
  ]);
  await expectCells("A1:B1", [[near(100), near(100)]]);
});

test("A1# is the whole spill as it grows and shrinks, from another sheet too", async () => {
  const name = await playground.addSheet("Spill source");
  await playground.enter("A1:C1", [[3, "=SEQUENCE(A1, 1, 90, 10)", `=${call("B1#")}`]]);
  await expectCells("C1:C3", [[near(90)], [near(100)], [near(110)]]);
  await playground.addSheet("Test");
  await playground.enter("A1", [[`=SUM('${name}'!B1#)`]]);
  await expectCells("A1", [[300]]);
  for (const [count, sum] of [
    [4, 420],
    [2, 190],
    [1, 90],
  ]) {
    await playground.enter(`'${name}'!A1`, [[count]]);
    await expectCells("A1", [[sum]]);
  }
});

test("a range that outlasts a time slice arrives whole", async () => {
  // Each expiry needs a contour of its own.
  await playground.enter("A1", [['=COUNT(LEVY.CALL("NIG(0.2, 0.3, -0.1)", 100, 100, SEQUENCE(20000) / 10000, 0.05))']]);
  expect(await playground.value("A1")).toBe(20_000);
});

test("inside LAMBDA a price works, and a long job says that it cannot", async () => {
  await playground.enter("A1:C1", [
    [
      `=MAP({90; 110}, LAMBDA(strike, ${call("strike")}))`,
      "=MAP({1; 2}, LAMBDA(x, ROWS(LEVY.FORWARDS(x))))",
      `=${call(100)}`,
    ],
  ]);
  await expectCells("A1:C1", [[near(90), "#N/A", near(100)]]);
});

test("a sheet that the user adds has room for a long spill", async () => {
  await playground.page.evaluate(() => void window.playground.univer.getActiveWorkbook().insertSheet());
  await playground.enter("A1", [["=SEQUENCE(20000)"]]);
  expect(await playground.value("A1")).toBe(1);
});

test("a long number is drawn rounded to its column, and is pasted whole", async () => {
  const { page } = playground;
  await page.evaluate(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.drawn = new Set();
    CanvasRenderingContext2D.prototype.fillText = function (...values) {
      window.drawn.add(values[0]);
      fillText.apply(this, values);
    };
  });
  await playground.enter("A1", [[`=${call(100)}`]]);
  await page.waitForFunction(() => window.drawn.has("10.450584"));

  await playground.select("A1");
  await page.keyboard.press("ControlOrMeta+C");
  await eventually(async () => expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("10.45"));
  await playground.select("A3");
  await page.keyboard.press("ControlOrMeta+Shift+V");
  await expectCells("A3", [[near(100)]]);
});
