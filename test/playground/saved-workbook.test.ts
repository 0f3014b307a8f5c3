import { readSnapshot } from "../../src/playground/saving/saved-workbook";

const DATA = { sheetOrder: ["a"], sheets: { a: { cellData: {} } }, resources: [{ name: "names", data: "{}" }] };
const saved = (data, version = 1) => ({ version, revision: "1", snapshot: JSON.stringify(data) });

test("version 1 of the stored format is read", () => expect(readSnapshot(saved(DATA))).toEqual(DATA));

test("a later version is refused as such", () => expect(() => readSnapshot(saved(DATA, 2))).toThrow("newer version"));

test.each([
  ["nothing", null],
  ["no version", saved(DATA, null)],
  ["no sheets", saved({ ...DATA, sheetOrder: [] })],
  ["a lost sheet", saved({ ...DATA, sheetOrder: ["a", "b"] })],
  ["broken names", saved({ ...DATA, resources: [{ name: "names", data: "{" }] })],
])("a record with %s is damaged", (_, stored) => expect(() => readSnapshot(stored)).toThrow("damaged"));
