// Each line of a case file is a formula, then its true value and the error allowed, or an error code and a word of
// its message. The values come from the 200-bit oracle in test/reference, or from the publication named above them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = process.env.CASES ?? join(__dirname, "../cases");

export const CASE_FILES = readdirSync(FOLDER);

export function readCases(file: string) {
  const lines = readFileSync(join(FOLDER, file), "utf8").split(/\r?\n/);
  return lines
    .filter((line) => line.startsWith("LEVY."))
    .map((line) => {
      const [formula, expected, detail = ""] = line.split("\t");
      return { formula, expected, detail };
    });
}

export function holds(got, { expected, detail }) {
  if (!expected.startsWith("#")) return typeof got === "number" && Math.abs(got - Number(expected)) <= Number(detail);
  return expected.split("|").includes(got?.code) && got.message.toLowerCase().includes(detail);
}
