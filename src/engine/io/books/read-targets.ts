import { check } from "../../core/errors";
import type { Family } from "../../models/family";
import type { RiskKind } from "../../risk/books/risk-report";
import type { Targets } from "../../risk/hedges/solve-hedge";
import { findParameter } from "../models/names";

const KINDS: Readonly<Record<string, RiskKind>> = {
  buckets: "bucket",
  expiries: "expiry",
  vega: "vega",
  rotation: "rotation",
  parameters: "parameter",
};

/** Reads the option `against`: kinds of risk, and names of parameters. */
export function readTargets(family: Family, against: readonly string[]): Targets {
  const tests = against.map((typed): Targets => {
    const word = typed.toLowerCase();
    if (Object.hasOwn(KINDS, word)) return ({ kind }) => kind === KINDS[word];
    const parameter = findParameter(family.parameters, typed);
    const isRisk = parameter !== undefined && !parameter.isChosen && parameter.name !== "t";
    check(isRisk, "against", typed, `list ${Object.keys(KINDS).join(", ")}, or calibrated parameters by name`);
    return ({ kind, name }) => kind === "parameter" && name === parameter.name;
  });
  return (line) => tests.some((test) => test(line));
}
