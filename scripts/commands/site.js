const path = require("node:path");
const { currentBuild } = require("../setup/current-build");
const { readAddress } = require("../site/address");
const { writeSite } = require("../site/write-site");

function run({ out = "site" }, typedAddress) {
  const [address, folder] = [readAddress(typedAddress), path.resolve(out)];
  writeSite(currentBuild(), address, folder);
  console.log(`
The site is in ${folder}

  1. Upload its contents, so that ${address}functions.json opens.
  2. Have the host send the header "Access-Control-Allow-Origin: *".
  3. Give ${path.join(folder, "manifest.xml")} to Microsoft 365's admin centre, under Settings > Integrated apps.`);
}

module.exports = {
  summary: "Writes a static site and its manifest for an HTTPS address, in the folder site unless told.",
  operand: "ADDRESS",
  options: { out: { type: "string", value: "FOLDER" } },
  run,
};
