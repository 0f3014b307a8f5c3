const { existsSync } = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { PACKAGED_CHROMIUM } = require("./packaged-chromium");

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
  "microsoft-edge-stable",
  "chromium",
  "chromium-browser",
];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const MAC_APPS = ["Google Chrome", "Microsoft Edge", "Chromium"];

const inEach = (folders, files) =>
  files.flatMap((file) => folders.filter(Boolean).map((folder) => path.join(folder, file)));

function usualPlaces(platform, env) {
  if (platform === "win32")
    return inEach([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS);
  if (platform !== "darwin") return inEach((env.PATH ?? "").split(path.delimiter), COMMANDS);
  const programs = MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`);
  return inEach(["/Applications", path.join(os.homedir(), "Applications")], programs);
}

const downloaded = () => [PACKAGED_CHROMIUM, require("playwright-core").chromium.executablePath()];

/** The browser that LEVY_BROWSER names, or else an installed Chrome, Edge or Chromium, or else one downloaded earlier. */
function findBrowser(platform = process.platform, env = process.env) {
  if (!env.LEVY_BROWSER) return usualPlaces(platform, env).find(existsSync) ?? downloaded().find(existsSync);
  if (existsSync(env.LEVY_BROWSER)) return env.LEVY_BROWSER;
  throw new Error(
    `LEVY_BROWSER="${env.LEVY_BROWSER}": there is no such file. Give the browser's full path, or unset it.`,
  );
}

module.exports = { findBrowser };
