// The case files on the built functions under JavaScriptCore, the engine of Excel for Mac. `npm run test:jsc` runs it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readBuilt } from "../support/build";
import { CASE_FILES, holds, readCases } from "../support/cases";
import { loadBuilt } from "../support/load-built";

const ON_MACOS = "/System/Library/Frameworks/JavaScriptCore.framework/Versions/Current/Helpers/jsc";
const JSC = process.env.LEVY_JSC ?? (process.platform === "darwin" ? ON_MACOS : "jsc");
/** These take a thousand times as long as a European, so each file gives an evenly spaced sample of them. */
const SLOW = /american|bermudan|-and-|knock|touch|asian|lookback/i;
const MOST_SLOW_IN_A_FILE = 20;

function sampleOf(cases) {
  const slow = cases.filter(({ formula }) => SLOW.test(formula));
  const stride = Math.ceil(slow.length / MOST_SLOW_IN_A_FILE);
  return cases.filter((line) => !slow.includes(line) || slow.indexOf(line) % stride === 0);
}

/** Runs in JavaScriptCore. */
async function evaluateAll(LEVY, formulas) {
  const results = [];
  for (const formula of formulas) {
    const got = await new Function("LEVY", `return ${formula}`)(LEVY).then(
      (cells) => cells[0][0],
      (error) => error,
    );
    results.push(got instanceof Error ? { code: got.code, message: got.message } : got);
  }
  return { results, hasWebAssembly: typeof WebAssembly !== "undefined" };
}

function underJavaScriptCore(formulas: string[], options: string[]) {
  const { functions } = JSON.parse(readBuilt("functions.json"));
  const addIn = `(${loadBuilt})(${JSON.stringify(readBuilt("functions.js"))}, ${JSON.stringify(functions)})`;
  const folder = mkdtempSync(join(tmpdir(), "levy-jsc-"));
  const script = join(folder, "cases.js");
  writeFileSync(
    script,
    `(${evaluateAll})(${addIn}, ${JSON.stringify(formulas)}).then(JSON.stringify).then(print, print)`,
  );
  const { error, status, stdout, stderr } = spawnSync(JSC, [...options, script], { encoding: "utf8" });
  rmSync(folder, { recursive: true });
  if (error) throw new Error(`${error.message}. Install Debian's libjavascriptcoregtk-4.0-bin, or set LEVY_JSC.`);
  if (status !== 0 || !stdout.startsWith("{")) throw new Error(`JavaScriptCore failed. ${stdout}${stderr}`);
  return JSON.parse(stdout);
}

const CASES = CASE_FILES.flatMap((file) => sampleOf(readCases(file)));

// Safari before 16.4 cannot run the pricing kernel's WebAssembly.
test.each([
  ["with", true, CASES],
  ["without", false, CASES.filter(({ formula }) => !SLOW.test(formula))],
])("%s WebAssembly, the formulas give their true values", (_, usesWebAssembly, cases) => {
  const formulas = cases.map(({ formula }) => formula);
  const { results, hasWebAssembly } = underJavaScriptCore(formulas, [`--useWasm=${usesWebAssembly}`]);
  expect(hasWebAssembly).toBe(usesWebAssembly);
  expect(cases.length).toBeGreaterThan(0);
  expect(cases.map((line, i) => ({ ...line, got: results[i] })).filter((line) => !holds(line.got, line))).toEqual([]);
});
