// The check's words, on outcomes that are made up: no Excel here gives them.
import { FUNCTION_CHECKS, OPTION_PRICE as PRICE } from "../../src/taskpane/check/function-checks";
import { functionFindings } from "../../src/taskpane/check/function-findings";
import { probeFindings } from "../../src/taskpane/check/probe-findings";
import { runCheck } from "../../src/taskpane/check/run-check";
import { readBuilt } from "../support/build";

const FUNCTIONS = Object.fromEntries(FUNCTION_CHECKS.map(({ name, expected }) => [name, expected]));
const PROBES = {
  spill: [PRICE, PRICE, PRICE],
  spillReference: [3],
  badCell: [PRICE, "#VALUE!", PRICE],
  errorInput: [PRICE, "#N/A", PRICE],
  blank: ["blank"],
  blankInRange: ["blank"],
  blankParameter: ["#VALUE!"],
  notAvailable: ["passed on"],
  largeArgument: [20_000],
  date: [46027],
};

const spell = (findings) =>
  findings
    .filter(({ verdict }) => verdict !== "pass")
    .map(({ topic, verdict, text }) => `${topic}, ${verdict}: ${text}`);

function complaints({ functions = {}, probes = {}, worker = "worker" }) {
  const readings = { functions: { ...FUNCTIONS, ...functions }, probes: { ...PROBES, ...probes } };
  return spell([...functionFindings(readings), ...probeFindings(readings, worker)]);
}

test("every function of functions.json is called", () => {
  const { functions } = JSON.parse(readBuilt("functions.json"));
  expect(FUNCTION_CHECKS.map(({ name }) => name).sort()).toEqual(functions.map(({ name }) => name).sort());
  for (const { name, formula } of FUNCTION_CHECKS) expect(formula).toContain(`LEVY.${name}(`);
});

test("a sound Excel gets no complaint", () => expect(complaints({})).toEqual([]));

test.each([
  [{ functions: { CALL: "#NAME?" } }, /^The name CALL, fail: .*Use LEVY.PRICE/],
  [{ functions: { VAR: "#NAME?" } }, /^The name VAR, fail: .*Use −LEVY.INV/],
  [{ functions: { VEGAS: "#NAME?", HEDGE: "#NAME?" } }, /^Functions, fail: LEVY.VEGAS, LEVY.HEDGE: not known.*cache/],
  [{ functions: { FIT: "#BUSY!" } }, /^Functions, fail: LEVY.FIT: no result yet.*F9/],
  [{ functions: { CHAIN: "#CALC!" } }, /^Functions, fail: LEVY.CHAIN: #CALC! in place of a value. Select/],
  [{ functions: { SMILE: 0.2001 } }, /^Functions, fail: LEVY.SMILE: a wrong value.*Do not rely/],
  [{ probes: { spillReference: ["#REF!"] } }, /^Spilling, caution: .*Give the whole range/],
  [{ probes: { badCell: ["#VALUE!", "", ""] } }, /^Errors in single cells, caution: One bad input/],
  [{ probes: { errorInput: [PRICE, 0, PRICE] } }, /^Errors in single cells, fail: .*could pass for a value/],
  [{ probes: { blank: ["zero"], blankInRange: ["zero"] } }, /^Blank cells, caution: .*blank cell as 0.*Fill in/],
  [{ probes: { blankInRange: ["zero"] } }, /^Blank cells, caution: .*within a range as 0/],
  [{ probes: { blankParameter: ["VG(sigma=0.12, nu=0.2, theta=0)"] } }, /^Blank parameters, caution: .*as 0.*Fill in/],
  [{ probes: { notAvailable: ["#VALUE!"] } }, /^Errors as inputs, caution: .*use IFERROR/],
  [{ probes: { notAvailable: [0] } }, /^Errors as inputs, fail: .*priced as a number/],
  [{ probes: { largeArgument: ["#CALC!"] } }, /^Large ranges, caution: .*20,000 cells gives #CALC!.*the pane/],
  [{ probes: { largeArgument: [10_000] } }, /^Large ranges, fail: .*cut short/],
  [{ probes: { date: [44565] } }, /^Dates, fail: .*1904.*new workbook/],
  [{ worker: "thread" }, /^Workers, caution: .*Results are the same/],
  [{ worker: "silent" }, /^Workers, fail: .*Restart Excel/],
])("%j is reported alone, with what to do", (outcome, words) => {
  expect(complaints(outcome)).toEqual([expect.stringMatching(words)]);
});

test("an Excel that does not spill is not blamed for its errors too", () => {
  expect(complaints({ probes: { spill: [PRICE, "", ""], badCell: [PRICE, "", ""] } })).toEqual([
    expect.stringMatching(/^Spilling, fail: Only the first cell/),
    expect.stringMatching(/^Errors in single cells, caution: Not settled/),
  ]);
});

test("functions that never loaded are one failure, and leave the probes unsettled", () => {
  const all = (readings, cell) => Object.fromEntries(Object.keys(readings).map((name) => [name, cell]));
  const probes = { ...all(PROBES, ["#NAME?", "", ""]), date: PROBES.date };
  const [first, ...rest] = complaints({ functions: all(FUNCTIONS, "#NAME?"), probes });
  expect(first).toMatch(/^Functions, fail: All \d+ functions: not known to Excel/);
  expect(rest).toEqual(Array(8).fill(expect.stringContaining("Not settled")));
});

test("an Excel that refuses to enter LEVY.CALL still gets the sheet, and is waited for while busy", async () => {
  let [refusedCell, reads] = [undefined, 0];
  const workbook = {
    async addSheet({ name, blocks }) {
      if (JSON.stringify(blocks).includes("LEVY.CALL(")) throw new Error("InvalidArgument");
      refusedCell = blocks.flatMap(({ cells }) => cells).find(([label]) => label === "LEVY.CALL")[1];
      return name;
    },
    async read() {
      const functions = { ...FUNCTIONS, CALL: refusedCell, ...(reads++ === 0 && { FIT: "#BUSY!" }) };
      return [...Object.values(functions).map((cell) => [cell]), [], [], ...Object.values(PROBES)];
    },
  };
  const { findings } = await runCheck({ workbook }, () => {}).result;
  expect(spell(findings)).toEqual([
    expect.stringMatching(/^The name CALL, fail/),
    expect.stringMatching(/^Workers, caution/),
  ]);
});
