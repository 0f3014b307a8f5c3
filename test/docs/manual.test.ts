import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { workedFigures } from "../../scripts/docs/worked-examples";
import { inProject } from "../../scripts/setup/paths";
import { LEVY } from "../support/formulas";

const inDocs = readdirSync(inProject("docs"), { recursive: true }).map((name) => path.join("docs", name));
const PAGES = ["README.md", "CONTRIBUTING.md", ...inDocs.filter((name) => name.endsWith(".md"))];
const textOf = (page) => readFileSync(inProject(page), "utf8");

test.each(PAGES.filter((page) => textOf(page).includes("```excel")))(
  "%s shows what its formulas give",
  async (page) => {
    const figures = await workedFigures(textOf(page), LEVY);
    expect(figures.length).toBeGreaterThan(0);
    expect(figures.filter(({ shown, found }) => shown !== found)).toEqual([]);
  },
);

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link and every path of the manual leads somewhere", () => {
  const broken = PAGES.flatMap((page) => {
    const links = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page;
      return !existsSync(inProject(target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    const paths = [...textOf(page).matchAll(/[` ]((?:src|test|bench|scripts)\/[\w./-]*\w)[` ]/g)].filter(
      ([, file]) => !["", ".test.ts"].some((ending) => existsSync(inProject(file + ending))),
    );
    return [...links, ...paths].map(([text]) => `${page}: ${text}`);
  });
  expect(broken).toEqual([]);
});
