import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { version } from "../../package.json";
import { withVersion } from "../../scripts/set-version";
import { DIST, readBuilt } from "../support/build";

const manifest = readBuilt("manifest.xml");
const matches = (pattern: RegExp, text = manifest) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const resources = Object.fromEntries(matches(/<bt:\w+ id="([^"]+)" DefaultValue="([^"]+)"/g));
const addresses = matches(/DefaultValue="(\w+:\/\/[^"]+)"/g).map(([address]) => new URL(address));
const inBuild = (address: URL) => path.join(DIST, address.pathname);

test("Microsoft's reader takes the manifest for an Excel task pane add-in", () => {
  // In a process of its own, since Jest cannot load that package.
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml").then(JSON.stringify).then(console.log)`;
  const read = JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: DIST, encoding: "utf8" }));
  expect(read).toMatchObject({ officeAppType: "TaskPaneApp", hosts: ["Workbook"], permissions: "ReadWriteDocument" });
});

test("every resid names a resource, and every resource is used", () => {
  const used = new Set(matches(/resid="([^"]+)"/g).flat());
  expect(used.size).toBeGreaterThan(0);
  expect(used).toEqual(new Set(Object.keys(resources)));
});

test("every address is HTTPS, on one origin, and exists in the build", () => {
  expect(new Set(addresses.map(({ origin }) => origin))).toEqual(new Set(["https://localhost:3000"]));
  expect(addresses.filter((address) => !existsSync(inBuild(address)))).toEqual([]);
});

test("the functions, the commands and the pane share one long-lived runtime", () => {
  const [[runtime]] = matches(/<Runtime resid="([^"]+)" lifetime="long"/g);
  const pages = matches(/<(?:Page>\s*<SourceLocation|FunctionFile|Action [^>]*>\s*<SourceLocation) resid="([^"]+)"/g);
  expect(pages.flat()).toEqual([runtime, runtime, runtime]);
  expect(manifest).toContain('<Set Name="SharedRuntime"');
  expect(manifest).not.toContain("TaskpaneId");
});

test("the namespace is LEVY", () => {
  const [[resid]] = matches(/<Namespace resid="([^"]+)"/g);
  expect(resources[resid]).toBe("LEVY");
});

test("every icon is a PNG of the size that its place asks for", () => {
  const icons = [
    ["32", matches(/<IconUrl DefaultValue="([^"]+)"/g)[0][0]],
    ["64", matches(/<HighResolutionIconUrl DefaultValue="([^"]+)"/g)[0][0]],
    ...matches(/<bt:Image size="(\d+)" resid="([^"]+)"/g).map(([size, resid]) => [size, resources[resid]]),
  ];
  expect(new Set(icons.map(([size]) => size))).toEqual(new Set(["16", "32", "64", "80"]));
  for (const [size, address] of icons) {
    const png = readFileSync(inBuild(new URL(address)));
    const found = [png.toString("ascii", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
    expect(found).toEqual(["PNG", Number(size), Number(size)]);
  }
});

test("the pane's page loads office.js from Microsoft first, and then only scripts of the build", () => {
  const [office, ...own] = matches(/<script[^>]* src="?([^" >]+)/g, readBuilt("taskpane.html")).flat();
  expect(office).toBe("https://appsforoffice.microsoft.com/lib/1/hosted/office.js");
  expect(own).toContain("functions.js");
  expect(own.filter((script) => !existsSync(path.join(DIST, script)))).toEqual([]);
});

test("its version is the package's, and can only be raised", () => {
  expect(matches(/<Version>(.*)<\/Version>/g)).toEqual([[`${version}.0`]]);
  expect(withVersion("<Version>1.9.0.0</Version>", "1.10.0")).toBe("<Version>1.10.0.0</Version>");
  for (const lower of ["1.0.0", version]) expect(() => withVersion(manifest, lower)).toThrow("must be above");
});
