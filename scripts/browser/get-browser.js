const { runTool } = require("../setup/run");
const { findBrowser } = require("./find-browser");
const { installPackagedChromium } = require("./packaged-chromium");

/** The path of a browser for the tests, which is downloaded where the machine has none. */
function getBrowser() {
  const installed = findBrowser();
  if (installed) return installed;
  console.log("No Chrome, Edge or Chromium is installed, so Chromium will be downloaded once…");
  try {
    if (process.platform === "linux" && process.arch === "x64") installPackagedChromium();
    else runTool("Getting Chromium", "playwright-core/cli.js", ["install", "--no-shell", "chromium"]);
  } catch (error) {
    throw new Error(`${error.message}\nInstall Chrome, Edge or Chromium, or set LEVY_BROWSER to the path of one.`);
  }
  return findBrowser();
}

module.exports = { getBrowser };
