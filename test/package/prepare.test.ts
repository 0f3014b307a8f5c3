// When npm builds, in a project that has our prepare script and a build that only counts its runs.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { inProject } from "../../scripts/setup/paths";
import { output } from "./installed-package";

test.each([
  ["install", 0],
  ["ci", 0],
  ["pack", 1],
  ["pack --ignore-scripts", 0],
])("npm %s builds %i times", (words, builds) => {
  const project = mkdtempSync(path.join(tmpdir(), "levy-prepare-"));
  const write = (name: string, text: string) => writeFileSync(path.join(project, name), text);
  const identity = { name: "sample", version: "1.0.0" };
  try {
    cpSync(inProject("scripts"), path.join(project, "scripts"), { recursive: true });
    write(
      "scripts/setup/install-and-build.js",
      'exports.installAndBuild = () => require("fs").appendFileSync("runs", "+");',
    );
    write("package.json", JSON.stringify({ ...identity, scripts: { prepare: "node scripts/prepare.js" } }));
    write("package-lock.json", JSON.stringify({ ...identity, lockfileVersion: 3, packages: { "": identity } }));
    write("runs", "");
    output(project, "npm", ...words.split(" "), "--offline", "--no-audit");
    expect(readFileSync(path.join(project, "runs"), "utf8")).toHaveLength(builds);
  } finally {
    rmSync(project, { recursive: true });
  }
});
