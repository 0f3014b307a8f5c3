import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { findBrowser } from "../../scripts/browser/find-browser";
import { installDependencies, isInstalled } from "../../scripts/setup/install-dependencies";

let project: string;

function write(name: string, content = {}) {
  const file = path.join(project, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(content));
  return file;
}

beforeEach(() => void (project = mkdtempSync(path.join(tmpdir(), "levy-"))));
afterEach(() => rmSync(project, { recursive: true }));

describe("the dependencies", () => {
  beforeEach(() => {
    const packages = {
      "": {},
      "node_modules/a": { version: "1.0.0" },
      "node_modules/b": { version: "1.0.0", optional: true },
    };
    write("package-lock.json", { packages });
    write("node_modules/a/package.json", { version: "1.0.0" });
    write("node_modules/.package-lock.json");
  });

  test("are complete without the optional packages of other systems", () => {
    expect(isInstalled(project)).toBe(true);
  });

  test.each(["node_modules", "node_modules/a", "node_modules/.package-lock.json"])(
    "are incomplete without %s",
    (name) => {
      rmSync(path.join(project, name), { recursive: true });
      expect(isInstalled(project)).toBe(false);
    },
  );

  test("are stale when a version differs from the lock file's", () => {
    write("node_modules/a/package.json", { version: "0.9.0" });
    expect(isInstalled(project)).toBe(false);
  });

  test("are never installed through a link, which would empty its target", () => {
    const other = path.dirname(
      write("other/package-lock.json", { packages: { "node_modules/a": { version: "2.0.0" } } }),
    );
    symlinkSync(path.join(project, "node_modules"), path.join(other, "node_modules"), "junction");
    expect(() => installDependencies(other)).toThrow("is a link");
  });
});

describe("the browser", () => {
  test("is found on the PATH on Linux, and among the programs on Windows", () => {
    const [chromium, edge] = [write("bin/chromium"), write("Microsoft/Edge/Application/msedge.exe")];
    expect(findBrowser("linux", { PATH: path.dirname(chromium) })).toBe(chromium);
    expect(findBrowser("win32", { "PROGRAMFILES(X86)": project })).toBe(edge);
  });

  test("is the one that LEVY_BROWSER names, which must exist", () => {
    const own = write("own-browser");
    expect(findBrowser("linux", { PATH: path.dirname(write("bin/chromium")), LEVY_BROWSER: own })).toBe(own);
    expect(() => findBrowser("linux", { LEVY_BROWSER: `${own}2` })).toThrow("LEVY_BROWSER=");
  });
});
