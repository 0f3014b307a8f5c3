// The built functions, called through Microsoft's office.js.
import { BLACK_SCHOLES_CALLS as CALLS } from "../support/black-scholes-calls";
import { openSite, type Site } from "../support/browser";
import { errorCell } from "../support/excel/function-calls";
import { type Excel, openExcel } from "../support/excel/open-excel";

const near = (strike: number) => expect.closeTo(CALLS[strike], 9);
const error = (code: string, text: string) => expect.objectContaining({ code, message: expect.stringContaining(text) });

let site: Site;
let excel: Excel;

const call = (strike, years = 1) => excel.call("CALL", "BS(0.2)", 100, strike, years, 0.05);

beforeAll(async () => {
  site = await openSite();
  excel = await openExcel(site);
});
afterAll(() => site.close());
afterEach(() => expect(excel.problems).toEqual([]));

test("a call is priced with its optional arguments left out, and gives back its volatility", async () => {
  expect(await call(100)).toEqual([[near(100)]]);
  expect(await excel.call("IMPVOL", CALLS[110], "call", 100, 110, 1, 0.05)).toEqual([[expect.closeTo(0.2, 12)]]);
});

test("a column against a row spills as a grid", async () => {
  expect(await call([[90], [110]], [[1, 0]])).toEqual([
    [near(90), 10],
    [near(110), 0],
  ]);
});

test("a model passes from one function to the next as text or as a table", async () => {
  const text = await excel.call("MODEL", "MERTON", 0.2, [[0, 0, 0.1]]);
  const table = await excel.call("PARAMS", text);
  expect(table.slice(0, 2)).toEqual([
    ["model", text[0][0]],
    ["sigma", 0.2],
  ]);
  expect(await excel.call("CALL", table, 100, 100, 1, 0.05)).toEqual([[near(100)]]);
});

test("a wrong argument is #VALUE! with a message that quotes it", async () => {
  expect(await call(-7)).toEqual(error("#VALUE!", "strike=-7"));
  expect(await excel.call("PARAMS", "VG(sigma=-1, nu=0.2, theta=0)")).toEqual(error("#VALUE!", "sigma=-1"));
});

test("valid input without an answer is #N/A with a message", async () => {
  expect(await excel.call("IMPVOL", 150, "call", 100, 100, 1, 0.05)).toEqual(error("#N/A", "price=150"));
});

test("a failing call does not disturb the others sent with it", async () => {
  const results = await Promise.all([call(90), call("oops"), call(110)]);
  expect(results).toEqual([[[near(90)]], error("#VALUE!", "oops"), [[near(110)]]]);
});

describe.each([
  ["as office.js's own class", false],
  ["as plain objects", true],
])("where errors arrive %s", (_, hasDataTypes) => {
  beforeAll(async () => void (excel = await openExcel(site, { hasDataTypes, displayMode: "hidden" })));

  test("in a range, a bad, blank or error cell affects its own place only", async () => {
    expect(await call([[90, "oops", null, "", errorCell("#DIV/0!"), 110]])).toEqual([
      [
        near(90),
        error("#VALUE!", 'strike="oops"'),
        "",
        "",
        expect.objectContaining({ type: "Error", code: "#DIV/0!" }),
        near(110),
      ],
    ]);
  });

  test("an error as the only value of an argument is the result", async () => {
    expect(await call(errorCell("#NUM!"))).toMatchObject({ code: "#NUM!" });
    expect(await excel.call("CALL", errorCell("#N/A"), 100, 100, 1, 0.05)).toMatchObject({ code: "#N/A" });
  });
});

describe("large results", () => {
  const simulate = (paths: number) => excel.call("SIMULATE", "BS(0.2)", 100, 1, 252, paths);
  // office.js resends a refused result, so a test that waited for the result alone would wait out its time.
  const orRefusal = (results) => Promise.race([results, excel.firstRefusal]);
  const shapeOf = (cells) => [cells.length, cells[0].length];

  test("on the desktop, one over 5 MB arrives", async () => {
    excel = await openExcel(site, { displayMode: "hidden" });
    expect(shapeOf(await simulate(1200))).toEqual([253, 1200]);
  });

  test("on the web, one over 5 MB is refused, and holds up no other", async () => {
    excel = await openExcel(site, { platform: "web", displayMode: "hidden" });
    expect(await orRefusal(simulate(1200))).toEqual(error("#VALUE!", "Give fewer paths or steps"));
    expect(await call(100)).toEqual([[near(100)]]);
  });

  test("on the web, several that are over 5 MB together all arrive", async () => {
    excel = await openExcel(site, { platform: "web", displayMode: "hidden" });
    const shapes = Promise.all([600, 601, 602].map(simulate)).then((all) => all.map(shapeOf));
    expect(await orRefusal(shapes)).toEqual([600, 601, 602].map((paths) => [253, paths]));
  });
});
