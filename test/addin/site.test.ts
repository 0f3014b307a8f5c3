import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { readAddress } from "../../scripts/site/address";
import { writeSite } from "../../scripts/site/write-site";
import { DIST } from "../support/build";

let folder: string;

const read = (name: string) => readFileSync(path.join(folder, name), "utf8");
const captured = (pattern: RegExp, name: string) => [...read(name).matchAll(pattern)].map((match) => match[1]);

beforeEach(() => void (folder = mkdtempSync(path.join(tmpdir(), "levy-site-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ["https://example.com", "https://example.com/"],
  ["HTTPS://Example.com:8443/desk/tools/", "https://example.com:8443/desk/tools/"],
  ["https://example.com/R&D/lévy $1", "https://example.com/R%26D/l%C3%A9vy%20$1/"],
])("in a site for %s, every resource, help link and script lies under %s and exists", (typed, address) => {
  writeSite(DIST, readAddress(typed), folder);
  const pages = readdirSync(folder).filter((name) => name.endsWith(".html"));
  const groups = [
    captured(/DefaultValue="(\w+:\/\/[^"]+)"/g, "manifest.xml"),
    JSON.parse(read("functions.json")).functions.map(({ helpUrl }) => helpUrl),
    pages.flatMap((page) => captured(/(?:src|href)="([^"#]+)"/g, page)).filter((one) => !one.endsWith("/office.js")),
    [...captured(/"([\w-]+\.js)"/g, "loader.js"), "worker.js"],
  ];
  for (const group of groups) {
    const wanted = group.map((one) => new URL(one, address).href.split("#")[0]);
    expect(wanted.length).toBeGreaterThan(2);
    expect(wanted.filter((one) => !one.startsWith(address))).toEqual([]);
    expect(wanted.filter((one) => !existsSync(path.join(folder, one.slice(address.length))))).toEqual([]);
  }
  expect(["manifest.xml", "functions.json", ...pages].filter((name) => read(name).includes("localhost"))).toEqual([]);
  expect(read("manifest.xml")).toContain(`<SupportUrl DefaultValue="${address}`);
});

test.each([
  ["example.com", "whole address"],
  ["http://example.com", "HTTPS only"],
  ["https://example.com/levy?v=2", "folder"],
  ["https://example.com/taskpane.html", "folder"],
  ["https://me:word@example.com", "folder"],
  ["https://a&b.example.com", "host name"],
])("the address %s is refused", (typed, words) => {
  expect(() => readAddress(typed)).toThrow(words);
});

test("an earlier site is brought up to date, and keeps what its owner added", () => {
  writeSite(DIST, "https://old.example.com/", folder);
  writeFileSync(path.join(folder, "_headers"), "mine");
  writeSite(DIST, "https://new.example.com/", folder);
  expect(read("manifest.xml") + read("functions.json")).not.toContain("old.example.com");
  expect(read("_headers")).toBe("mine");
});

test("a folder of other files is refused and left as it is, and so is the build", () => {
  writeFileSync(path.join(folder, "manifest.xml"), "mine");
  expect(() => writeSite(DIST, "https://example.com/", folder)).toThrow("holds other files");
  expect([readdirSync(folder), read("manifest.xml")]).toEqual([["manifest.xml"], "mine"]);
  expect(() => writeSite(DIST, "https://example.com/", DIST)).toThrow("holds other files");
});
