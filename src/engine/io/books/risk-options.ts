import { check } from "../../core/errors";
import type { Family } from "../../models/family";
import type { OptionReader, OptionsOf } from "../cells/options";
import { CHAIN_OPTIONS } from "../chains/chain-options";
import { COUNT_OPTION, SEED_OPTION } from "../contracts/path-options";
import { findParameter } from "../models/names";
import { readBuckets } from "./read-buckets";

const listOption: OptionReader<string[]> = (value) => String(value).match(/[^\s,;&[\]{}]+/g) ?? [];

/** VEGAS takes `against` too, and ignores it, so that one range of options serves both formulas. */
export const RISK_OPTIONS = {
  ...CHAIN_OPTIONS,
  buckets: readBuckets,
  fix: listOption,
  against: listOption,
  paths: COUNT_OPTION,
  steps: COUNT_OPTION,
  seed: SEED_OPTION,
};

export type RiskOptions = OptionsOf<typeof RISK_OPTIONS>;

/** The family's own names for the parameters that `fix` lists. */
export function fixedNames(family: Family, { fix = [] }: RiskOptions): string[] {
  return fix.map((typed) => {
    const parameter = findParameter(family.parameters, typed);
    check(
      parameter !== undefined,
      "fix",
      typed,
      `${family.name} has ${family.parameters.map(({ name }) => name).join(", ")}`,
    );
    return parameter.name;
  });
}
