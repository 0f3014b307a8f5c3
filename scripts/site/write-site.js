const { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } = require("node:fs");
const path = require("node:path");
const { LOCAL_ADDRESS } = require("./address");

/** Every other file refers to the rest by relative addresses. */
const FILES_WITH_ADDRESS = ["manifest.xml", "functions.json"];

function idIn(folder) {
  const manifest = path.join(folder, "manifest.xml");
  return existsSync(manifest) ? /<Id>(.*?)<\/Id>/.exec(readFileSync(manifest, "utf8"))?.[1] : undefined;
}

/** The project's own folder has the manifest too, but no functions.json beside it. */
function checkFolder(build, folder) {
  if (!existsSync(folder) || readdirSync(folder).every((name) => name.startsWith("."))) return;
  const isEarlierSite = idIn(folder) === idIn(build) && existsSync(path.join(folder, "functions.json"));
  if (!isEarlierSite || path.relative(build, folder) === "")
    throw new Error(`out="${folder}": this folder holds other files. Give a new or empty one, or an earlier site.`);
}

/** Copies the add-in from the build, without the playground, to be served at `address`. Nothing is deleted. */
function writeSite(build, address, folder) {
  checkFolder(build, folder);
  const isOfAddIn = (file) => file === build || !path.basename(file).startsWith("playground");
  cpSync(build, folder, { recursive: true, filter: isOfAddIn });
  for (const name of FILES_WITH_ADDRESS) {
    const text = readFileSync(path.join(build, name), "utf8");
    writeFileSync(path.join(folder, name), text.split(LOCAL_ADDRESS).join(address));
  }
}

module.exports = { writeSite };
