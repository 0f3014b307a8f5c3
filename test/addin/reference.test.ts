import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { DATA, EXAMPLES, TOLERANCE } from "../../scripts/reference/examples";
import { referencePage } from "../../scripts/reference/reference-page";
import { inProject } from "../../scripts/setup/paths";
import { readBuilt } from "../support/build";
import { evaluateBuilt, functions } from "../support/evaluate-built";
import { expectNear } from "../support/near";

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

test("every function has an example, and every example a function", () => {
  expect(Object.keys(EXAMPLES).sort()).toEqual(functions.map(({ id }) => id).sort());
});

test.each(Object.entries(EXAMPLES))("the example of %s gives the value that it states", async (id, example) => {
  const { formula, cell: [row, column] = [1, 1], expected, tolerance = TOLERANCE } = example;
  expect(formula).toContain(`LEVY.${id}(`);
  const cells = (await evaluateBuilt(formula))[row - 1];
  const got = column === undefined ? mean(cells) : cells[column - 1];
  if (typeof expected === "string") expect(got).toBe(expected);
  else expectNear(got, expected, tolerance);
});

test.each(Object.entries(DATA))("the table at %s fills that range", (range, { rows }) => {
  const [, left, top, right, bottom] = /(\D)(\d+):(\D)(\d+)/.exec(range);
  const width = right.charCodeAt(0) - left.charCodeAt(0) + 1;
  expect(rows.map((row) => row.length)).toEqual(new Array(bottom - top + 1).fill(width));
});

test("every help link opens the reference at its function, with the example", () => {
  for (const { id, helpUrl } of functions) {
    const { pathname, hash } = new URL(helpUrl);
    const section = readBuilt(pathname)
      .split(`<section id="${hash.slice(1)}">`)[1]
      .split("</section>")[0];
    expect(section).toContain(`<h2>LEVY.${id}</h2>`);
    expect(section).toContain(`=${EXAMPLES[id].formula}`);
  }
});

test("a description stays text on the page", () => {
  expect(referencePage([{ id: "NEW", description: "Needs Y<b.", parameters: [] }])).toContain("Needs Y&#60;b.");
});

test("docs/functions.md is what `npm run docs` writes", () => {
  const current = execFileSync(process.execPath, [inProject("scripts/write-reference.js"), "--print"]).toString();
  expect(readFileSync(inProject("docs/functions.md"), "utf8").replaceAll("\r\n", "\n")).toBe(current);
});
