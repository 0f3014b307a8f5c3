import { type Cell, groupBy, isBlank } from "../../engine/services/cells";
import { type Readings, REFUSED } from "./check-sheet";
import { type Finding, isError, isNear, spellCell } from "./finding";
import { FUNCTION_CHECKS, type FunctionCheck } from "./function-checks";

/** Excel has functions of its own by these names, so it may not take ours. Each has a way round. */
export const CONTESTED_NAMES: Readonly<Record<string, string>> = {
  CALL: 'LEVY.PRICE with the type "call"',
  VAR: "−LEVY.INV(model, 1 − confidence, years) for the loss in log return",
};

const isRight = ({ expected, tolerance }: FunctionCheck, cell: Cell): boolean =>
  typeof expected === "number" ? isNear(cell, expected, tolerance) : cell === expected;

const isUnknownName = (cell: Cell): boolean => cell === "#NAME?" || cell === REFUSED;

function faultOf(cell: Cell): string {
  if (isUnknownName(cell))
    return "not known to Excel (#NAME?). Close and reopen Excel, open this pane, and check again. If that does not help, clear Office's cache and add the add-in again.";
  if (isBlank(cell) || cell === "#BUSY!")
    return "no result yet. Set Formulas > Calculation Options to Automatic, press F9, and read the sheet again.";
  if (isError(cell))
    return `${String(cell)} in place of a value. Select the cell on the sheet to read its message, and report it with your version of Excel.`;
  return "a wrong value, which the sheet shows beside the right one. Do not rely on these results. Clear Office's cache, check again, and report it if it stays.";
}

/** Whether every function gave its value, and whether Excel took the contested names. */
export function functionFindings({ functions }: Readings): Finding[] {
  const wrong = FUNCTION_CHECKS.filter((check) => !isRight(check, functions[check.name])).map(({ name }) => name);
  const total = FUNCTION_CHECKS.length;
  const isLoaded = !wrong.includes("PUT");
  const clashes = wrong.filter((name) => isLoaded && name in CONTESTED_NAMES && isUnknownName(functions[name]));
  const faults = groupBy(
    wrong.filter((name) => !clashes.includes(name)),
    (name) => faultOf(functions[name]),
  );

  const findings = [...faults].map(([fault, names]): Finding => {
    const subject = names.length === total ? `All ${total} functions` : names.map((name) => `LEVY.${name}`).join(", ");
    return { topic: "Functions", verdict: "fail", text: `${subject}: ${fault}` };
  });
  if (findings.length === 0) {
    const subject = clashes.length === 0 ? `All ${total}` : `The other ${total - clashes.length}`;
    findings.push({ topic: "Functions", verdict: "pass", text: `${subject} give the values they should.` });
  }

  const names = Object.entries(CONTESTED_NAMES).map(([name, instead]): Finding => {
    const topic = `The name ${name}`;
    if (clashes.includes(name))
      return { topic, verdict: "fail", text: `Excel does not accept LEVY.${name}. Use ${instead}.` };
    return wrong.includes(name)
      ? { topic, verdict: "caution", text: `Not settled: it gave ${spellCell(functions[name])}. See Functions first.` }
      : { topic, verdict: "pass", text: `LEVY.${name} works, though Excel has a ${name} of its own.` };
  });
  return [...findings, ...names];
}
