// Each line of a case file is a formula, then its true value and the error allowed, or an error code and a word of
// its message. The values come from the 200-bit oracle in test/reference, or from the publication named above them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { first, LEVY } from "../support/formulas";

const FOLDER = process.env.CASES ?? join(__dirname, "../cases");

function holds(got, expected, detail = "") {
  if (!expected.startsWith("#")) return typeof got === "number" && Math.abs(got - Number(expected)) <= Number(detail);
  return expected.split("|").includes(got?.code) && got.message.toLowerCase().includes(detail);
}

test.each(readdirSync(FOLDER))("every formula in %s gives its true value", async (file) => {
  const lines = readFileSync(join(FOLDER, file), "utf8")
    .split(/\r?\n/)
    .filter((line) => line.startsWith("LEVY."));
  const misses = [];
  for (const line of lines) {
    const [formula, expected, detail] = line.split("\t");
    const got = await first(new Function("LEVY", `return ${formula}`)(LEVY));
    if (!holds(got, expected, detail)) misses.push({ formula, got, expected });
  }
  expect(lines.length).toBeGreaterThan(0);
  expect(misses).toEqual([]);
});
