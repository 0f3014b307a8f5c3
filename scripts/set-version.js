// `npm version` runs this, so that the manifest follows the package. Microsoft 365 ignores a manifest that has not risen.
const { readFileSync, writeFileSync } = require("node:fs");
const { command } = require("./setup/command");
const { inProject } = require("./setup/paths");

const TAG = /<Version>(.*?)<\/Version>/;

function withVersion(manifest, version) {
  if (!/^\d+\.\d+\.\d+$/.test(version))
    throw new Error(`version="${version}": a manifest takes only numbers, as in 1.2.0.`);
  const [, before] = TAG.exec(manifest);
  if (`${version}.0`.localeCompare(before, "en", { numeric: true }) <= 0)
    throw new Error(`version="${version}": must be above the manifest's ${before}.`);
  return manifest.replace(TAG, `<Version>${version}.0</Version>`);
}

if (require.main === module) {
  const file = inProject("manifest.xml");
  command(() => writeFileSync(file, withVersion(readFileSync(file, "utf8"), require("../package.json").version)));
}

module.exports = { withVersion };
