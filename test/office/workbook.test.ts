// The pane's reads and writes, through Microsoft's office.js.
import { eventually, openSite, type Site } from "../support/browser";
import { type Excel, openExcel } from "../support/excel/open-excel";
import { HostError } from "../support/excel/protocol";

const TABLE = [
  ["strike", "bid", "ask"],
  [100, 1.5, "#N/A"],
  [110, "", true],
];
const [ALL_ROWS, ALL_COLUMNS] = [1_048_576, 16_384];

let site: Site;
let excel: Excel;
let sheet;

const area = (row, column, rows, columns) => ({ sheet: "Sheet1", row, column, rows, columns });
const newSheet = (cells, name = "Result") => ({ name, blocks: [{ row: 0, column: 0, cells }], columnWidths: [] });
const grid = (rows, columns, cell) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cell(row, column)));
const sheetNames = () => excel.workbook.sheets.map(({ Name }) => Name);

beforeAll(async () => void (site = await openSite()));
afterAll(() => site.close());

beforeEach(async () => {
  excel = await openExcel(site, { platform: "web" });
  [sheet] = excel.workbook.sheets;
});

afterEach(async () => {
  await excel.page.close();
  expect(excel.problems).toEqual([]);
});

describe("the selection", () => {
  beforeEach(() => sheet.put(2, 1, TABLE));

  test("of one cell grows to the region around it, or to its table", async () => {
    sheet.put(1, 1, [["Title"]]);
    sheet.put(9, 1, [["Apart"]]);
    sheet.select(3, 2);
    expect(await excel.paneWorkbook.selectedArea()).toEqual(area(1, 1, 4, 3));
    sheet.addTable("Quotes", sheet.GetRangeByIndexes(2, 1, 3, 3));
    expect(await excel.paneWorkbook.selectedArea()).toEqual(area(2, 1, 3, 3));
  });

  test("of whole columns or the whole sheet is cut down to the cells that hold values", async () => {
    sheet.update(5000, 1, { bold: true });
    sheet.select(0, 0, ALL_ROWS, 3);
    expect(await excel.paneWorkbook.selectedArea()).toEqual(area(2, 1, 3, 2));
    sheet.select(0, 0, ALL_ROWS, ALL_COLUMNS);
    expect(await excel.paneWorkbook.selectedArea()).toEqual(area(2, 1, 3, 3));
  });

  test("of blank cells is its first cell", async () => {
    sheet.select(20, 5, 10, 10);
    expect(await excel.paneWorkbook.selectedArea()).toEqual(area(20, 5, 1, 1));
  });

  test("of several blocks says what to select instead", async () => {
    excel.workbook.selection.push(sheet.GetRangeByIndexes(5, 5, 1, 1));
    await expect(excel.paneWorkbook.selectedArea()).rejects.toThrow("Select a single block");
  });
});

describe("reading", () => {
  test("gives the cells as they are", async () => {
    sheet.put(2, 1, TABLE);
    expect(await excel.paneWorkbook.read(area(2, 1, 3, 3))).toEqual(TABLE);
  });

  test.each([
    ["many numbers", grid(16_000, 22, (row, column) => (row + 1) / (column + 7))],
    ["long text", grid(700, 1, (row) => String(row).padEnd(10_000, "x"))],
  ])("gets over 5 MB of %s, whole and in order", async (_, cells) => {
    expect(JSON.stringify(cells).length).toBeGreaterThan(5e6);
    sheet.put(3, 2, cells);
    const read = await excel.paneWorkbook.read(area(3, 2, cells.length, cells[0].length));
    expect(JSON.stringify(read) === JSON.stringify(cells)).toBe(true);
  });

  test("refuses more cells than Excel can read, and names a sheet that is gone", async () => {
    await expect(excel.paneWorkbook.read(area(0, 0, 1_000_000, 6))).rejects.toThrow("at most 5,000,000 cells");
    sheet.Name = "Renamed";
    await expect(excel.paneWorkbook.read(area(0, 0, 1, 1))).rejects.toThrow('sheet="Sheet1": it has been renamed');
  });

  test("waits while a cell is being edited", async () => {
    sheet.put(0, 0, [[1]]);
    excel.workbook.isEditingCell = true;
    const reading = excel.paneWorkbook.read(area(0, 0, 1, 1));
    await eventually(() => expect(excel.requests.heldForEditing).toBeGreaterThan(0));
    excel.workbook.isEditingCell = false;
    expect(await reading).toEqual([[1]]);
  });
});

describe("a new sheet", () => {
  test("gets its values, formulas and formats, and is shown", async () => {
    const blocks = [
      { row: 0, column: 0, cells: [["model", "price"], ["short"]], bold: true },
      { row: 3, column: 1, cells: [[0.25, { formula: "=B4*2" }]], numberFormat: "0.0%" },
      { row: 5, column: 0, cells: [] },
    ];
    expect(await excel.paneWorkbook.addSheet({ name: "Result", blocks, columnWidths: [20, 10] })).toBe("Result");
    const added = excel.workbook.GetSelectedRange().Worksheet;
    expect(added.Name).toBe("Result");
    expect(added.cell(0, 1)).toEqual({ value: "price", bold: true });
    expect(added.cell(3, 1)).toEqual({ value: 0.25, numberFormat: "0.0%" });
    expect(added.cell(3, 2).formula).toBe("=B4*2");
    expect(added.columnWidths[0]).toBe(2 * added.columnWidths[1]);
  });

  test("is kept whole where the host refuses its chart", async () => {
    excel.dispatcher.beforeAction = ({ Name }) => {
      if (Name === "SetXAxisValues") throw new HostError("GeneralException", "No charts here.");
    };
    const place = { row: 0, column: 0, rows: 2, columns: 1 };
    const chart = { title: "T", place, xTitle: "X", x: place, xRange: [0, 3], series: [{ name: "Y", y: place }] };
    expect(await excel.paneWorkbook.addSheet({ ...newSheet([[1], [2]], "Plotted"), charts: [chart] })).toBe("Plotted");
    expect(excel.workbook.sheets[1].cell(1, 0)).toEqual({ value: 2 });
  });

  test("keeps text as text", async () => {
    const texts = ["=1+1", "+1", "-A1", "@x", "007", "TRUE", "'quoted", "<b>"];
    await excel.paneWorkbook.addSheet(newSheet([texts]));
    expect(excel.workbook.sheets[1].rows[0]).toEqual(texts.map((value) => ({ value })));
  });

  test("never takes the place of a sheet of the same name", async () => {
    sheet.put(0, 0, [["mine"]]);
    expect(await excel.paneWorkbook.addSheet(newSheet([["new"]], "sheet1"))).toBe("sheet1 2");
    expect(sheet.cell(0, 0).value).toBe("mine");
  });

  test("takes over 5 MB, whole and in order", async () => {
    const cells = grid(20_000, 10, (row, column) => `${row}:${column}`.padEnd(12, "€"));
    expect(Buffer.byteLength(JSON.stringify(cells))).toBeGreaterThan(5e6);
    await excel.paneWorkbook.addSheet(newSheet(cells));
    const written = excel.workbook.sheets[1].rows.map((row) => row.map(({ value }) => value));
    expect(JSON.stringify(written) === JSON.stringify(cells)).toBe(true);
  });

  test("is removed again when a write fails halfway", async () => {
    let writes = 0;
    excel.dispatcher.beforeAction = ({ Name }) => {
      if (Name === "Formulas" && ++writes === 2) throw new HostError("GeneralException", "Out of memory.");
    };
    const cells = grid(300, 1, () => "x".repeat(10_000));
    await expect(excel.paneWorkbook.addSheet(newSheet(cells))).rejects.toThrow("Out of memory.");
    expect(sheetNames()).toEqual(["Sheet1"]);
  });
});

test("a protected workbook or sheet says how to lift the protection", async () => {
  excel.workbook.Protection.Protected = true;
  await expect(excel.paneWorkbook.addSheet(newSheet([[1]]))).rejects.toThrow("Review > Protect Workbook");
  excel.dispatcher.beforeAction = ({ Name }) => {
    if (Name === "Formulas") throw new HostError("AccessDenied");
  };
  await expect(excel.paneWorkbook.insertFormula("=1")).rejects.toThrow("Unprotect it under Review");
});
