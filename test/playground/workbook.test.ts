// The pane's reads and writes, in Univer.
import { openPlayground, type Playground } from "../support/playground";

let playground: Playground;
let sheet: string;

const ask = (method: string, input?) =>
  playground.page.evaluate(([method, input]) => window.playground.workbook[method](input), [method, input]);
const area = (row, column, rows, columns) => ({ sheet, row, column, rows, columns });
const sheetNames = () =>
  playground.page.evaluate(() =>
    window.playground.univer
      .getActiveWorkbook()
      .getSheets()
      .map((sheet) => sheet.getSheetName()),
  );

async function areaOf(address: string) {
  await playground.select(address);
  return ask("selectedArea");
}

beforeAll(async () => void (playground = await openPlayground()));
afterAll(() => playground.close());
beforeEach(async () => void (sheet = await playground.addSheet("Test")));
afterEach(() => expect(playground.problems).toEqual([]));

describe("the selection", () => {
  test("of one cell grows to the region around it, corners and spills included", async () => {
    await playground.enter("B3:C3", [["strike", "bid"]]);
    await playground.enter("D4", [["=SEQUENCE(3, 2)"]]);
    await playground.enter("B9", [["Apart"]]);
    await playground.value("E6");
    expect(await areaOf("B3")).toEqual(area(2, 1, 4, 4));
  });

  test("of whole columns is cut down to the cells that hold values", async () => {
    await playground.paste("B3", "1\t2\t3\n4\t\t6\n\t\t9");
    expect(await areaOf("A:C")).toEqual(area(2, 1, 2, 2));
  });

  test("of blank cells is its first cell", async () => {
    expect(await areaOf("C5:F9")).toEqual(area(4, 2, 1, 1));
  });

  test("of several blocks says what to select instead", async () => {
    await playground.page.mouse.click(100, 150);
    await playground.page.keyboard.down("ControlOrMeta");
    await playground.page.mouse.click(400, 300);
    await playground.page.keyboard.up("ControlOrMeta");
    await expect(ask("selectedArea")).rejects.toThrow("Select a single block");
  });
});

describe("reading", () => {
  test("gives pasted dates as serials, errors as text, booleans as booleans and blanks as null", async () => {
    await playground.paste("A1", "1/16/2026\t3/4/2026\t12.5%\tTRUE\t1\tSPX\t=1/0");
    await playground.value("G1");
    expect(await ask("read", area(0, 0, 1, 8))).toEqual([[46038, 46085, 0.125, true, 1, "SPX", "#DIV/0!", null]]);
  });

  test("gives every digit of plain and spilled numbers, as formulas see them", async () => {
    await playground.enter("A1:B1", [[Math.PI, "=TRANSPOSE(A1:A2)"]]);
    await playground.enter("A2", [[Math.E]]);
    await playground.value("C1");
    expect(await ask("read", area(0, 0, 1, 3))).toEqual([[Math.PI, Math.PI, Math.E]]);
  });

  test("names a sheet that is gone", async () => {
    await expect(ask("read", { ...area(0, 0, 1, 1), sheet: "Gone" })).rejects.toThrow('sheet="Gone"');
  });
});

describe("a new sheet", () => {
  const add = (name: string, ...blocks) => ask("addSheet", { name, blocks, columnWidths: [20] });

  test("gets a free name, its values, formulas and formats, and is shown", async () => {
    const name = await add("TEST", { row: 1, column: 1, cells: [[0.25, { formula: "=B2*2" }]], numberFormat: "0.0%" });
    expect(name).toMatch(/^TEST \d+$/);
    expect(await playground.value("C2")).toBe(0.5);
    const shown = await playground.page.evaluate(() => {
      const active = window.playground.univer.getActiveWorkbook().getActiveSheet();
      return [active.getSheetName(), active.getRange("B2").getDisplayValue()];
    });
    expect(shown).toEqual([name, "25.0%"]);
  });

  test("keeps text as text", async () => {
    const texts = ["=1+1", "5%", "2026-01-16", "007", "TRUE", "'quoted", "<b>", "#N/A"];
    sheet = await add("Text", { row: 0, column: 0, cells: [texts, [{ formula: "=SUMPRODUCT(--ISTEXT(A1:H1))" }]] });
    expect(await playground.value("A2")).toBe(texts.length);
    expect(await ask("read", area(0, 0, 1, texts.length))).toEqual([texts]);
  });

  test("takes a large block whole, and has room beside it for a long spill", async () => {
    const cells = Array.from({ length: 4000 }, (_, row) => [row, row + 0.5, `row ${row}`]);
    sheet = await add(
      "Large",
      { row: 0, column: 0, cells },
      { row: 0, column: 4, cells: [[{ formula: "=SEQUENCE(25000)" }]] },
    );
    expect(await ask("read", area(0, 0, 4000, 3))).toEqual(cells);
    expect(await playground.value("E25000")).toBe(25_000);
  });

  test("is removed again when a write fails halfway", async () => {
    const before = await sheetNames();
    await expect(
      add("Failing", { row: 0, column: 0, cells: [[1]] }, { row: -1, column: 0, cells: [[2]] }),
    ).rejects.toThrow();
    expect(await sheetNames()).toEqual(before);
  });
});
