import { readDay } from "../../../../src/engine/io/cells/dates";
import { serial } from "../chains/sample-chain";

test.each([
  45_464,
  45_464.75,
  "45464",
  20_240_621,
  "20240621",
  1_718_956_800,
  1_718_956_800_000,
  "2024-06-21",
  "2024/6/21",
  "2024.06.21",
  "2024-06-21T23:30:00-05:00",
  "2024-Jun-21",
  "2024年6月21日",
  "21/06/2024",
  "6/21/24",
  "21.6.24",
  "21-06-2024 16:00",
  "21JUN24",
  "21-Jun-2024",
  "21st June 2024",
  "Fri Jun 21 2024",
  "Friday, June 21, 2024",
  "Jun21'24",
  "21. Juni 2024",
  "21 juin 2024",
  "21-giu-24",
  "21 de junio de 2024",
])("%s is 21 June 2024", (cell) => {
  expect(readDay("date", cell)).toBe(serial("2024-06-21"));
});

test.each(["2024-02-30", "June 2024", "21 June", 0.25, 2024, true, "soon"])("%s is not a date", (cell) => {
  expect(() => readDay("date", cell)).toThrow(/give a date/);
});

test("a date that reads both ways needs its order, unless it has dots", () => {
  expect(() => readDay("date", "3/4/2024")).toThrow(/day or the month/);
  expect(readDay("date", "3/4/2024", "mdy")).toBe(serial("2024-03-04"));
  expect(readDay("date", "3.4.2024")).toBe(serial("2024-04-03"));
});
