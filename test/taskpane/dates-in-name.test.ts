import { spellDate } from "../../src/engine/core/calendar";
import { datesInName } from "../../src/taskpane/chain/dates-in-name";

test.each([
  ["option-chain-ED-NIFTY-21-Aug-2025.csv", ["2025-08-21"]],
  ["spx_20240315.xlsx", ["2024-03-15"]],
  ["spx-exp-2024_06_21-asof-2024_03_15.csv", ["2024-06-21", "2024-03-15"]],
  ["quotes 03-04-2024.csv", ["2024-04-03", "2024-03-04"]],
  ["quotes (2).csv", []],
])("%s offers %j", (name, dates) => {
  expect(datesInName(name).map(spellDate)).toEqual(dates);
});
