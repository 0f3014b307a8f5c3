import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The lines of a chain from test/reference/make_american_chains.py: a spot of 100, a rate of 5%, and a cent of spread. */
export const madeUpChain = (name) =>
  readFileSync(join(__dirname, `${name}.csv`), "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => [line]);
