import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildUnlessCurrent } from "../../scripts/setup/build-stamp";

const project = mkdtempSync(path.join(tmpdir(), "levy-stamp-"));
afterAll(() => rmSync(project, { recursive: true }));

function write(name, text) {
  mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
  writeFileSync(path.join(project, name), text);
}

function builds(during = () => {}) {
  const build = jest.fn(() => {
    write("dist/functions.js", "built");
    during();
  });
  buildUnlessCurrent(project, build);
  return build.mock.calls.length > 0;
}

test("a build is done again only after a source or one of its own files has changed", () => {
  write("src/engine/a.ts", "one");
  expect([builds(), builds()]).toEqual([true, false]);
  write("docs/start.md", "words");
  expect(builds()).toBe(false);
  write("src/engine/a.ts", "two");
  expect([builds(() => write("src/b.ts", "edited meanwhile")), builds(), builds()]).toEqual([true, true, false]);
  write("dist/functions.js", "built for development");
  expect([builds(), builds()]).toEqual([true, false]);
});
