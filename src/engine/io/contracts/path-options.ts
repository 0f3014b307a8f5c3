import { SCHEME_NAMES } from "../../simulation/schemes";
import { choiceOption, inOneWay, numberOption } from "../cells/options";

const LARGEST_SEED = 2 ** 32 - 1;

export const SEED_OPTION = inOneWay(
  numberOption(
    (value) => Number.isInteger(value) && value >= 0 && value <= LARGEST_SEED,
    `give a whole number from 0 to ${LARGEST_SEED}`,
  ),
);

export const COUNT_OPTION = inOneWay(
  numberOption((value) => Number.isInteger(value) && value > 0, "give a whole number above 0"),
);

const PATH_OPTIONS = {
  seed: SEED_OPTION,
  scheme: choiceOption(...SCHEME_NAMES),
  epsilon: numberOption((value) => value >= 1e-12, "give a jump size of at least 1e-12, such as 0.001"),
};

export const SIMULATION_OPTIONS = { ...PATH_OPTIONS, output: choiceOption("price", "variance") };
export const EXOTIC_OPTIONS = { ...PATH_OPTIONS, paths: COUNT_OPTION, steps: COUNT_OPTION };
