// Draws the PNG icons from assets/icon.svg. They are committed, so that a build needs no browser.
const { readFileSync } = require("node:fs");
const { getBrowser } = require("./browser/get-browser");
const { command } = require("./setup/command");
const { installDependencies } = require("./setup/install-dependencies");
const { inProject } = require("./setup/paths");

const SIZES = [16, 32, 64, 80];

command(async () => {
  installDependencies();
  const browser = await require("playwright-core").chromium.launch({ executablePath: getBrowser() });
  const page = await browser.newPage();
  await page.setContent(`<body style="margin: 0; display: grid">${readFileSync(inProject("assets/icon.svg"), "utf8")}`);
  for (const size of SIZES) {
    await page.setViewportSize({ width: size, height: size });
    await page.screenshot({ path: inProject(`assets/icon-${size}.png`), omitBackground: true });
  }
  await browser.close();
});
